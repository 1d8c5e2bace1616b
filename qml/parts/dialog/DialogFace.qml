import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."
import ".."

// What a PagedDialog shows: its name, its other pages side by side, and confirm and cancel below.
// It is made before it has a dialog, so that a long press has less to make.
//
//     navigator.takeFace().dialog = dialog
Item {
    id: face

    // A PagedDialog. Naming that type would make the two files import each other.
    property var dialog: null
    readonly property var pages: dialog ? dialog.pages : []
    readonly property string refusal: dialog ? dialog.refusal : ""
    readonly property alias view: view
    // Where each page has its control.
    readonly property real controlY: AppStyle.titleHeight + AppStyle.unit
    readonly property real controlHeight: cancel.y - controlY - AppStyle.unit

    // The name is page 0.
    function pageAt(index: int): DialogPage {
        return pages[index - 1] || null;
    }

    parent: dialog

    ListView {
        id: view

        objectName: "pages"
        anchors.fill: parent
        model: face.dialog ? 1 + face.pages.length : 0
        orientation: ListView.Horizontal
        flickableDirection: Flickable.HorizontalFlick
        snapMode: ListView.SnapOneItem
        highlightRangeMode: ListView.StrictlyEnforceRange
        highlightMoveDuration: 200
        boundsBehavior: Flickable.DragOverBounds

        delegate: Item {
            id: slide

            required property int index
            readonly property DialogPage page: face.pageAt(index)

            width: face.width
            height: face.height

            Loader {
                y: face.controlY
                width: parent.width
                height: face.controlHeight
                // The view makes the next page too, which would slow the dialog's opening.
                active: view.contentX > view.originX
                sourceComponent: slide.page ? slide.page.control : null
            }
        }

        // This lies over the first slide, because a delegate could not be made ahead.
        Item {
            parent: view.contentItem
            x: view.originX
            y: face.controlY
            width: face.width
            height: face.controlHeight

            NameField {
                objectName: "nameField"
                x: (parent.width - width) / 2
                y: face.refusal ? 0 : (parent.height - height) / 2
                height: (face.refusal ? 18 : 24) * AppStyle.unit
                text: face.dialog ? face.dialog.name : ""
                hint: qsTrId("id-write-name")
                onClicked: face.dialog.writeName()
            }

            FitLabel {
                objectName: "refusal"
                x: AppStyle.sideMargin
                y: 19 * AppStyle.unit
                width: parent.width - 2 * x
                height: parent.height - y
                text: face.refusal
                font.pixelSize: AppStyle.smallFont
                // Even an empty label would load the bold typeface.
                font.bold: text !== ""
            }
        }
    }

    Title {
        readonly property DialogPage page: face.pageAt(view.currentIndex)

        shaded: false
        text: page ? page.title : qsTrId("id-name")
    }

    IconButton {
        id: cancel

        objectName: "cancel"
        x: face.width / 2 - width - 5 * AppStyle.unit
        y: dots.y - height - 3 * AppStyle.unit
        width: AppStyle.buttonSize
        iconName: "ios-close-circle-outline"
        onClicked: face.dialog.close()
    }

    IconButton {
        objectName: "confirm"
        x: face.width - cancel.x - width
        y: cancel.y
        width: AppStyle.buttonSize
        iconName: "ios-checkmark-circle-outline"
        onClicked: face.dialog.accept()
    }

    PageDot {
        id: dots

        objectName: "dots"
        x: (face.width - width + height / 4) / 2
        y: face.height - 8 * AppStyle.unit
        height: AppStyle.gap
        dotNumber: view.count
        currentIndex: view.currentIndex
    }
}
