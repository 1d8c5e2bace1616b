import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// Adds or edits an item or a list. With no properties it adds an item.
//
//     navigator.open("EditDialog", { itemId: 7 })
//     navigator.open("EditDialog", { forList: true, listName: "Weekly" })
PagedDialog {
    id: dialog

    property int itemId: -1
    property bool forList: false
    property string listName: ""
    // Called with a new item's text.
    property var afterAdding: null

    // Only what the user changes is saved, so an edit from outside meanwhile is not undone.
    readonly property string oldName: forList ? ListsModel.titleOf(listName) : FlatModel.itemText(itemId)
    readonly property string oldCategory: forList ? "" : isNew ? Categories.guess(name) : FlatModel.itemCategory(itemId)
    property bool categoryChosen: false
    property string chosenCategory: ""
    readonly property string category: categoryChosen ? chosenCategory : oldCategory
    // A price belongs to a name, so until one is typed, it follows the name.
    property bool priceTyped: false
    property string typedPrice: ""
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
        if (isNew || name !== oldName)
            changes.text = name;
        if (categoryChosen)
            changes.category = chosenCategory;
        if (priceTyped)
            changes.price = typedPrice;
        if (target > 0)
            changes.list = targets[target];
        const saved = FlatModel.save(itemId, changes);
        if (saved && isNew && afterAdding)
            afterAdding.call(null, FlatModel.itemText(FlatModel.find(name)));
        if (saved && target > 0)
            navigator.notices.offerUndo(true);
        conclude(saved);
    }

    function remove(): bool {
        if (forList)
            return ListsModel.remove(listName);
        return FlatModel.itemText(itemId) ? FlatModel.remove(itemId) : ListsModel.removeItem(homeList, oldName);
    }

    objectName: "EditDialog"
    draftField: forList ? "list/" + listName : isNew ? "item" : "item/" + oldName
    isNew: forList ? listName === "" : itemId < 0
    name: oldName
    suggests: isNew && !forList
    tint: category ? Categories.colorOf(category) : "transparent"
    pages: [
        ...(forList ? [] : [categoryPage, amountPage, notePage, pricePage]),
        ...(targets.length > 1 ? [movePage] : []),
        ...(isNew ? [] : [deletePage])
    ]
    onAccepted: forList ? saveList() : saveItem()
    onDeleted: finishUndoable(remove())
    Component.onCompleted: homeList = CurrentList.name

    DialogPage {
        id: categoryPage

        title: qsTrId("id-category")
        control: Cycler {
            readonly property var userNames: Categories.names
            readonly property var names: {
                const known = [""].concat(userNames.map(name => name));
                return known.includes(dialog.oldCategory) ? known : known.concat([dialog.oldCategory]);
            }

            count: names.length
            current: names.indexOf(dialog.category)
            text: dialog.category || qsTrId("id-no-category")
            onChosen: index => {
                dialog.chosenCategory = names[index];
                dialog.categoryChosen = true;
            }
        }
    }

    DialogPage {
        id: amountPage

        title: qsTrId("id-amount")
        control: Stepper {
            text: Suggestions.amountOf(dialog.name) || "1"
            canDecrease: Suggestions.stepAmount(dialog.name, false) !== dialog.name
            canIncrease: Suggestions.stepAmount(dialog.name, true) !== dialog.name
            onStepped: up => dialog.name = Suggestions.stepAmount(dialog.name, up)
        }
    }

    DialogPage {
        id: notePage

        title: qsTrId("id-note")
        control: Item {
            NameField {
                objectName: "noteField"
                anchors.centerIn: parent
                height: 24 * AppStyle.unit
                enabled: dialog.name.trim() !== ""
                opacity: enabled ? 1 : 0.5
                text: Suggestions.noteOf(dialog.name)
                hint: qsTrId("id-write-note")
                onClicked: {
                    const name = dialog.name;
                    dialog.writePart(text, false, note => Suggestions.withNote(name, note));
                }
            }
        }
    }

    DialogPage {
        id: pricePage

        title: qsTrId("id-price")
        control: PricePad {
            price: dialog.priceTyped ? dialog.typedPrice : FlatModel.priceOf(dialog.name)
            typing: dialog.priceTyped
            onEdited: typed => {
                dialog.typedPrice = typed;
                dialog.priceTyped = true;
            }
        }
    }

    DialogPage {
        id: movePage

        title: qsTrId("id-move-to-haul")
        control: Cycler {
            count: dialog.targets.length
            current: dialog.target
            text: ListsModel.titleOf(dialog.targets[current])
            onChosen: index => dialog.target = index
        }
    }
}
