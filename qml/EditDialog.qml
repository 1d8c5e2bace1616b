import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// Edits an item, or adds or edits a list.
//
//     navigator.open("EditDialog", { itemId: 7 })
//     navigator.open("EditDialog", { forList: true, listName: "Weekly" })
PagedDialog {
    id: dialog

    property int itemId: -1
    property bool forList: false
    property string listName: ""

    // Only what the user changes is saved, so an edit from outside meanwhile is not undone.
    readonly property string oldName: forList ? ListsModel.titleOf(listName) : FlatModel.itemText(itemId)
    readonly property string oldCategory: forList ? "" : FlatModel.itemCategory(itemId)
    property bool categoryChosen: false
    property string chosenCategory: ""
    readonly property string category: categoryChosen ? chosenCategory : oldCategory
    // A price belongs to a name, so until one is typed, it follows the name.
    property bool priceTyped: false
    property string typedPrice: ""
    // How many things the price can be for, and whether it is for them all.
    readonly property int count: forList ? 1 : Suggestions.countOf(name)
    property bool isForAll: count > 1 && FlatModel.priceOfAll(name) !== ""
    readonly property string price: priceTyped ? typedPrice : isForAll ? FlatModel.priceOfAll(name) : FlatModel.priceOf(name)
    readonly property var targets: itemId >= 0 ? ListsModel.moveTargets() : []
    property int target: 0
    // The list that the item is on. Another can open while the dialog is up.
    property string homeList: ""

    function saveList() {
        if (!isNew)
            conclude(ListsModel.rename(listName, name));
        else if (ListsModel.create(name))
            navigator.returnToList();
        else
            conclude(false);
    }

    function saveItem() {
        const changes = {};
        if (name !== oldName)
            changes.text = name;
        if (categoryChosen)
            changes.category = chosenCategory;
        if (priceTyped) {
            changes.price = typedPrice;
            changes.priceFor = isForAll ? "all" : "each";
        }
        if (target > 0)
            changes.list = targets[target];
        const saved = FlatModel.save(itemId, changes);
        if (saved && target > 0)
            navigator.notices.offerUndo(true);
        conclude(saved);
    }

    function erase(): bool {
        if (forList)
            return ListsModel.remove(listName);
        return FlatModel.itemText(itemId) ? FlatModel.remove(itemId) : ListsModel.removeItem(homeList, oldName);
    }

    function typePrice(typed: string) {
        typedPrice = typed;
        priceTyped = true;
        draftExtra = typed;
        keepDraft(name);
    }

    objectName: "EditDialog"
    draftField: forList ? "list/" + listName : "item/" + oldName
    isNew: forList && listName === ""
    name: oldName
    prompt: isNew ? qsTrId("id-name-haul") : qsTrId("id-name")
    sheetHasButtons: sheet === pricePage && count > 1
    subject: forList ? name : AppStyle.legible(Suggestions.withNote(name, ""))
    extras: !forList ? details : isNew || listName === homeList ? null : reuse
    tint: category ? Categories.colorOf(category) : "transparent"
    pages: [
        ...(forList ? [] : [categoryPage]),
        ...(targets.length > 1 ? [movePage] : []),
        ...(isNew ? [] : [deletePage])
    ]
    onAccepted: forList ? saveList() : saveItem()
    onDeleted: finishUndoable(erase())
    onRestored: typed => {
        typePrice(typed);
        sheet = pricePage;
    }
    Component.onCompleted: homeList = CurrentList.name

    Component {
        id: details

        Item {
            Field {
                id: amountField

                objectName: "amountField"
                x: AppStyle.across(0, width, parent.width)
                width: (parent.width - 1.5 * AppStyle.unit) / 2
                height: (parent.height - 1.5 * AppStyle.unit) / 2
                caption: amountPage.title
                text: AppStyle.legible(Suggestions.amountOf(dialog.name))
                onClicked: dialog.showSheet(amountPage)
            }

            Field {
                objectName: "priceField"
                x: AppStyle.across(parent.width - width, width, parent.width)
                width: amountField.width
                height: amountField.height
                caption: pricePage.title
                text: dialog.price ? AppStyle.money(dialog.price) : ""
                onClicked: dialog.showSheet(pricePage)
            }

            Field {
                objectName: "noteField"
                y: parent.height - height
                width: parent.width
                height: amountField.height
                enabled: dialog.name.trim() !== ""
                caption: qsTrId("id-note")
                text: Suggestions.noteOf(dialog.name)
                onClicked: {
                    const name = dialog.name;
                    dialog.writePart(caption, text, note => Suggestions.withNote(name, note));
                }
            }
        }
    }

    Component {
        id: reuse

        Item {
            Field {
                objectName: "addToCurrent"
                width: parent.width
                height: parent.height / 2
                caption: qsTrId("id-add-items-to")
                text: CurrentList.title
                onClicked: {
                    const recipe = dialog.listName;
                    dialog.navigator.open("ReviewPage", { title: dialog.oldName, begin: review => review.ofRecipe(recipe) });
                }
            }
        }
    }

    DialogPage {
        id: categoryPage

        title: qsTrId("id-category")
        control: Chooser {
            readonly property var userNames: Categories.names
            readonly property var values: {
                const known = userNames.map(name => name).concat([""]);
                return known.includes(dialog.oldCategory) ? known : known.concat([dialog.oldCategory]);
            }

            columns: 2
            names: values.map(name => name || qsTrId("id-no-category"))
            colors: values.map(name => name && Categories.colorOf(name))
            current: values.indexOf(dialog.category)
            onChosen: index => {
                dialog.chosenCategory = values[index];
                dialog.categoryChosen = true;
            }
        }
    }

    DialogPage {
        id: amountPage

        title: qsTrId("id-amount")
        control: Stepper {
            text: AppStyle.legible(Suggestions.amountOf(dialog.name)) || "1"
            canDecrease: Suggestions.stepAmount(dialog.name, false) !== dialog.name
            canIncrease: Suggestions.stepAmount(dialog.name, true) !== dialog.name
            onStepped: up => dialog.name = Suggestions.stepAmount(dialog.name, up)
        }
    }

    DialogPage {
        id: pricePage

        title: qsTrId("id-price")
        control: PricePad {
            price: dialog.price
            typing: dialog.priceTyped
            count: dialog.count
            onEdited: typed => dialog.typePrice(typed)
            onBackWanted: dialog.showSheet(null)
            onChosen: isForAll => {
                if (isForAll !== dialog.isForAll)
                    dialog.typePrice(price);
                dialog.isForAll = isForAll;
                dialog.accept();
            }
        }
    }

    DialogPage {
        id: movePage

        title: qsTrId("id-move-to-haul")
        control: Chooser {
            names: dialog.targets.map(list => ListsModel.titleOf(list))
            current: dialog.target
            onChosen: index => dialog.target = index
        }
    }
}
