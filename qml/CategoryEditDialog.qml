import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// Renames, moves, recolours or deletes a category. With no properties it adds one.
//
//     navigator.open("CategoryEditDialog", { category: "Dairy" })
PagedDialog {
    id: dialog

    property string category: ""

    property int place: Categories.placeOf(category)
    readonly property int places: Math.max(Categories.names.length, Categories.placeOf(category))
    readonly property var colors: Categories.palette
    property string chosenColor: Categories.colorOf(category)

    objectName: "CategoryEditDialog"
    draftField: "category/" + category
    isNew: category === ""
    name: category
    tint: chosenColor
    pages: [placePage, colorPage, ...(isNew ? [] : [deletePage])]
    onAccepted: conclude(Categories.save(category, name, chosenColor, place))
    onDeleted: finishUndoable(Categories.remove(category))
    deleteNote: qsTrId("id-items-stay")

    DialogPage {
        id: placePage

        title: qsTrId("id-aisle-order")
        control: Stepper {
            text: dialog.place + " / " + dialog.places
            canDecrease: dialog.place > 1
            canIncrease: dialog.place < dialog.places
            onStepped: up => dialog.place += up ? 1 : -1
        }
    }

    DialogPage {
        id: colorPage

        title: qsTrId("id-color")
        control: Cycler {
            count: Categories.palette.length
            current: dialog.colors.indexOf(dialog.chosenColor)
            onChosen: index => dialog.chosenColor = Categories.palette[index]

            Rectangle {
                anchors.centerIn: parent
                width: 22 * AppStyle.unit
                height: width
                radius: width / 2
                color: dialog.chosenColor
                border.color: AppStyle.textColor
                border.width: AppStyle.line
            }
        }
    }
}
