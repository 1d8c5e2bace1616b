// The shapes of the state, and of what the watch says. Only the type checker reads this file.

/**
 * An item as a request names it. It has no category while the watch has yet to file it.
 * @typedef {{ text: string, category: string | null, checked: boolean }} Item
 */

/**
 * An item as it is drawn. Its prices are that of each thing, and that of all.
 * @typedef {object} Row
 * @property {string} text
 * @property {string} label
 * @property {string} category
 * @property {boolean} checked
 * @property {string} [amount]
 * @property {string} [note]
 * @property {number} [count]
 * @property {[string, string]} [prices]
 * @property {boolean} [waits] Whether a change to it has yet to reach the watch.
 * @property {boolean} [isGuessed] Whether the watch may word it or file it differently.
 */

/** @typedef {{ category: string, color: string, number: number, items: Row[] }} Group */

/**
 * @typedef {object} Link
 * @property {string} list
 * @property {string} server
 * @property {string} remote
 * @property {"inStep" | "waiting" | "failed"} standing
 * @property {number | null} age Seconds since the last success.
 * @property {number} waiting
 * @property {string | null} error
 */

/**
 * What the watch last said.
 * @typedef {object} View
 * @property {number} revision
 * @property {number} time When it arrived, by the phone's clock.
 * @property {string} list
 * @property {{ name: string, title: string }[]} lists
 * @property {string[]} categories
 * @property {Group[]} groups
 * @property {Link[]} links
 * @property {string | null} problem
 */

/** @typedef {{ from: Item | null, to: Item | null }} Edit */
/** @typedef {{ do: string } & Record<string, unknown>} Action */

/**
 * @typedef {object} Change
 * @property {number} id It is also the id of the step that takes it back.
 * @property {string} list
 * @property {Action} action
 * @property {string} label What it does, in a sentence.
 * @property {Edit[]} edits What it is expected to do to the rows.
 * @property {number} [revision] Once it is made, the first revision that shows it.
 * @property {EditDialog} [dialog] What to open again if it is refused.
 */

/** @typedef {{ label: string, why: string, change?: Change }} Failure */
/** @typedef {{ revision: number, list: string, said: string | null, kept: string | null }} Outcome */

/**
 * @typedef {object} Preview
 * @property {(Edit & { verdict: string })[]} lines
 * @property {string[]} texts
 * @property {[string, string | null, string | null][]} prices
 * @property {string[]} leftOut
 * @property {string[]} unread
 * @property {string[]} removable
 * @property {boolean} isMessage
 * @property {boolean} sums
 */

/**
 * The watch's answer to a question, or its refusal.
 * @template T
 * @typedef {{ question: any, value?: T, error?: string }} Answer
 */

/** @typedef {{ text: string, category: string, price: string, isForAll: boolean }} Fields */
/** @typedef {{ kind: "edit", list: string, row: Row, fields: Fields, problem?: string }} EditDialog */
/** @typedef {{ kind: "name", list: string | null, name: string, change?: number, problem?: string }} NameDialog */
/** @typedef {{ kind: "menu" }} MenuDialog */
/** @typedef {{ kind: "copy", list: string }} CopyDialog */
/** @typedef {{ kind: "address", address: string, covered: Dialog | null, problem?: string }} AddressDialog */

/**
 * @typedef {object} PasteDialog
 * @property {"paste"} kind
 * @property {string} list
 * @property {string} text
 * @property {{ name: string, bytes: string } | null} file
 * @property {string[] | null} [lastTime] The items of the last trip, or null until they are known.
 * @property {boolean | null} isMessage It is null until the user has said so, and so is `sums`.
 * @property {boolean | null} sums
 * @property {number[]} dropped
 * @property {Record<number, string>} corrected
 * @property {string[]} taken
 * @property {string[]} removals
 * @property {string} [problem]
 */

/** @typedef {{ name: string, id: string, linked: string[], isMeant: boolean }} Offer */
/** @typedef {{ text: string, checked: boolean }} Line */

/**
 * @typedef {object} LinkDialog
 * @property {"link"} kind
 * @property {string} list
 * @property {"state" | "form" | "unlink"} shows
 * @property {{ address: string, user: string, secret: string, authority: string | null, allowsHttp: boolean }} form
 * @property {Offer[] | null} offers
 * @property {string} remote
 * @property {{ watch: Line[], server: Line[] } | null} foreseen
 * @property {string} [problem]
 */

/** @typedef {EditDialog | NameDialog | MenuDialog | CopyDialog | AddressDialog | PasteDialog | LinkDialog} Dialog */

/**
 * What the user has done that the watch does not have.
 * @typedef {object} Unsent
 * @property {string} list
 * @property {string} typed
 * @property {Change[]} queue
 * @property {Failure[]} failures
 * @property {PasteDialog | EditDialog | null} dialog
 */

/**
 * @typedef {object} State
 * @property {View | null} view It may be of another list than `list`.
 * @property {"up" | "away" | "gone"} connection It is gone when the watch no longer knows this address.
 * @property {string} list The list that the user has chosen.
 * @property {Change[]} queue The changes that the view does not have yet, oldest first.
 * @property {Change[]} history The changes that can be undone, oldest first.
 * @property {Failure[]} failures
 * @property {[string, Unsent][]} leftovers What other tabs have not sent, with its place in the storage.
 * @property {string} notice
 * @property {string} typed
 * @property {Dialog | null} dialog
 * @property {string} opener The id of what gets the focus when the dialog closes.
 * @property {AbortController | null} errand Set while a sharing server is being asked.
 * @property {Answer<[string, boolean][]> | null} suggestions
 * @property {Answer<Preview> | null} preview
 * @property {Answer<string> | null} copy
 */

export {};
