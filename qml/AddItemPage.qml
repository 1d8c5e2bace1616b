import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The user's usual items, each added with one tap, what the list needs already, each dropped with one,
// and the way to type any other.
StackPage {
    id: page

    // Taken once, so that no row moves under a finger that is adding several.
    property var usual: arranged(Suggestions.usual(), Suggestions.needed())
    readonly property bool hasLastTrip: Suggestions.hasLastTrip()
    // The ids of the items that were added on this page, and for each text that was dropped, the id of that change.
    property var addedHere: []
    readonly property var removals: ({})
    // Changes whenever an item becomes needed or stops being so.
    readonly property int needed: CurrentList.itemCount - CurrentList.checkedCount
    readonly property bool hasMessages: inbox.available
    property bool messagesOnTop: false
    // A name that was half typed when the app last closed. The keys take it up.
    property string draft: Suggestions.draft("item")
    // Whether the keys are to come back once the dialog above this page has closed.
    property bool resumes: false
    readonly property bool onTop: navigator.page === page

    function write() {
        navigator.shield.raise();
        navigator.notices.dismiss();
        entry.setSource("parts/entry/ItemEntry.qml", { adder: adding, text: draft });
        draft = "";
    }

    function stopWriting() {
        navigator.shield.raise();
        entry.source = "";
        Suggestions.setDraft("item", "");
        forceActiveFocus();
    }

    // The user's own usual items come first, then what is on the list, and then common names.
    function arranged(offered: variant, open: variant): variant {
        const all = offered.map(text => text);
        const own = all.filter((text, at) => at < 8 || Suggestions.remembers(text));
        return own.concat(open.map(text => text), all.filter(text => !own.includes(text)));
    }

    // A second tap on a row takes back what the first did.
    function flip(text: string) {
        const removal = removals[text];
        delete removals[text];
        if (!FlatModel.needs(text)) {
            if (!removal || !CurrentList.undoChange(removal))
                adding.add(text, "");
        } else if (addedHere.includes(FlatModel.find(text))) {
            adding.takeBack(text);
        } else if (navigator.notices.report(FlatModel.remove(FlatModel.find(text)))) {
            removals[text] = CurrentList.lastChangeId;
            adding.last = "";
        }
    }

    function without(text: string): variant {
        const itemId = FlatModel.find(text);
        return usual.filter(other => other !== text && (itemId < 0 || FlatModel.find(other) !== itemId));
    }

    objectName: "AddItemPage"
    Keys.onReturnPressed: write()
    // An answer that comes after the page has opened must not move the rows under a finger.
    onHasMessagesChanged: {
        messagesOnTop = opening.running;
        if (messagesOnTop)
            list.positionViewAtBeginning();
    }
    onOnTopChanged: {
        if (onTop && resumes) {
            resumes = false;
            if (FlatModel.find(adding.last) < 0)
                adding.last = "";
            write();
        }
    }
    // The list offers to take back the last change. The page is still on top only if the whole app is closing.
    Component.onDestruction: {
        if (navigator && navigator.page !== page && (adding.last || Object.keys(removals).length > 0))
            navigator.notices.offerUndo(true);
    }

    Inbox {
        id: inbox

        Component.onCompleted: check()
    }

    Timer {
        id: opening

        interval: 400
        running: true
    }

    Component {
        id: fromMessage

        ActionRow {
            objectName: "fromMessage"
            icon: "ios-chatbubbles-outline"
            text: qsTrId("id-from-message")
            onClicked: page.navigator.open("MessagesPage", {})
        }
    }

    Adder {
        id: adding

        navigator: page.navigator
        onAdded: text => {
            page.addedHere = page.addedHere.concat([FlatModel.find(text)]);
            if (entry.item)
                page.usual = [text].concat(page.without(text));
        }
        onTakenBack: text => {
            page.addedHere = page.addedHere.filter(itemId => itemId !== FlatModel.find(text));
            // An item that was needed before still is, with the text that it had.
            const left = FlatModel.needs(text) ? [FlatModel.itemText(FlatModel.find(text))] : [];
            if (entry.item || left.length > 0)
                page.usual = left.concat(page.without(text));
        }
    }

    WatchList {
        id: list

        objectName: "list"
        anchors.fill: parent
        visible: !entry.item
        model: page.usual

        header: Column {
            width: page.width
            height: AppStyle.rowHeight * (1 + (page.hasLastTrip ? 1 : 0) + (page.messagesOnTop ? 1 : 0))

            Item {
                width: page.width
                height: AppStyle.rowHeight

                NameField {
                    objectName: "write"
                    y: AppStyle.unit
                    width: AppStyle.rowWidth - x
                    height: AppStyle.rowHeight - 2 * y
                    text: page.draft
                    hint: qsTrId("id-write-item")
                    onClicked: page.write()
                }
            }

            // It is above the last trip, which comes and goes, so that it keeps its place.
            Loader {
                sourceComponent: page.messagesOnTop ? fromMessage : null
            }

            ActionRow {
                objectName: "lastTrip"
                visible: page.hasLastTrip
                icon: "ios-refresh"
                text: qsTrId("id-same-as-last-time")
                onClicked: page.navigator.open("ReviewPage", { title: text, begin: review => review.ofLastTime() })
            }
        }

        footer: Column {
            bottomPadding: AppStyle.endSpace
            height: Math.max(implicitHeight, AppStyle.endSpace)

            Loader {
                sourceComponent: page.hasMessages && !page.messagesOnTop ? fromMessage : null
            }
        }

        delegate: UsualRow {
            required property string modelData

            text: modelData
            added: page.needed > 0 && FlatModel.needs(text)
            onClicked: page.flip(text)
            onPressAndHold: forgetting.ask(text)
        }
    }

    Title {
        visible: !entry.item
        text: qsTrId("id-add-item")
    }

    BackHint {
        page: page
    }

    Loader {
        id: entry

        readonly property var keys: item

        parent: page.navigator.overlay
        anchors.fill: parent
    }

    // A notice would otherwise lie on the suggestions.
    Binding {
        target: page.navigator.notices
        property: "from"
        value: entry.keys ? entry.keys.keysY : 0
    }

    Connections {
        target: entry.item

        function onEdited(typed: string) {
            Suggestions.setDraft("item", typed);
        }

        function onCancelled() {
            page.stopWriting();
        }

        function onFinished() {
            page.stopWriting();
            page.close();
        }

        function onPhoneWanted() {
            page.stopWriting();
            page.navigator.open("PhonePage", {});
        }

        function onCategoryWanted() {
            page.stopWriting();
            page.navigator.open("EditDialog", { itemId: FlatModel.find(adding.last), firstShown: 1 });
            page.resumes = true;
        }
    }

    Forgetting {
        id: forgetting

        navigator: page.navigator
        onForgotten: page.usual = page.arranged(Suggestions.usual(), Suggestions.needed())
    }
}
