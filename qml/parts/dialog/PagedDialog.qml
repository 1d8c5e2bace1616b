import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "../.."
import ".."

// A dialog that edits a name, and whatever its further `pages` show. It brings a page for deleting,
// which `pages` can list among its own.
//
//     PagedDialog { name: "Milk"; pages: [deletePage]; onAccepted: conclude(true) }
StackPage {
    id: dialog

    property var pages: []
    property string name: ""
    // Text entry opens by itself.
    property bool isNew: false
    // Text entry offers items, and a tap on one confirms.
    property bool suggests: false
    property string deleteNote: ""
    property string refusal: ""
    // Tells this dialog's half-typed name from those of others, so that it comes back here if the
    // app is closed meanwhile. With none, nothing is kept.
    property string draftField: ""
    // Where each page has its control.
    readonly property real controlY: AppStyle.titleHeight + AppStyle.unit
    readonly property real controlHeight: cancel.y - controlY - AppStyle.unit

    readonly property DialogPage deletePage: DialogPage {
        title: qsTrId("id-delete")
        control: Item {
            IconButton {
                id: bin

                objectName: "delete"
                x: (parent.width - width) / 2
                width: 24 * AppStyle.unit
                iconName: "ios-trash-circle"
                onClicked: dialog.navigator.countdown.start(qsTrId("id-deleting"), () => dialog.deleted())
            }

            FitLabel {
                x: AppStyle.sideMargin
                y: bin.height
                width: parent.width - 2 * x
                height: parent.height - y
                text: dialog.deleteNote || dialog.name
                font.pixelSize: AppStyle.mediumFont
            }
        }
    }

    signal accepted
    signal deleted

    function accept() {
        if (!navigator.closing && !navigator.countdown.pending)
            accepted();
    }

    function writeName() {
        writePart(name, suggests, text => text);
    }

    // Opens text entry on a part of the name. `nameWith` gives the whole name for what is typed.
    function writePart(text: string, withSuggestions: bool, nameWith: variant) {
        entry.request = { text: text, suggests: withSuggestions, nameWith: nameWith };
        entry.active = true;
    }

    function keepDraft(text: string) {
        if (draftField)
            Suggestions.setDraft(draftField, text);
    }

    // After saving: closes the dialog, or else stays open and says why.
    function conclude(saved: bool) {
        entry.active = false;
        if (saved) {
            keepDraft("");
            close();
        } else {
            refusal = Status.refusal;
            view.currentIndex = 0;
        }
    }

    onNameChanged: refusal = ""
    Keys.onReturnPressed: accept()
    Keys.onEnterPressed: accept()
    Keys.onLeftPressed: view.decrementCurrentIndex()
    Keys.onRightPressed: view.incrementCurrentIndex()
    Component.onCompleted: {
        const draft = draftField ? Suggestions.draft(draftField) : "";
        if (draft)
            name = draft;
        if (isNew || draft)
            writeName();
    }
    Component.onDestruction: {
        // The dialog is still the top page when it goes only if the whole app is closing.
        if (navigator && navigator.page !== dialog)
            keepDraft("");
    }

    ListView {
        id: view

        objectName: "pages"
        anchors.fill: parent
        model: 1 + dialog.pages.length
        orientation: ListView.Horizontal
        flickableDirection: Flickable.HorizontalFlick
        snapMode: ListView.SnapOneItem
        highlightRangeMode: ListView.StrictlyEnforceRange
        highlightMoveDuration: 200
        boundsBehavior: Flickable.DragOverBounds

        delegate: Item {
            id: slide

            required property int index
            readonly property DialogPage page: dialog.pages[index - 1] || null

            width: dialog.width
            height: dialog.height

            Loader {
                y: dialog.controlY
                width: parent.width
                height: dialog.controlHeight
                // The view makes the next page too, which would slow the dialog's opening.
                active: view.contentX > view.originX
                sourceComponent: slide.page ? slide.page.control : null
            }
        }

        // The name is the first page.
        Item {
            parent: view.contentItem
            x: view.originX
            y: dialog.controlY
            width: dialog.width
            height: dialog.controlHeight

            NameField {
                objectName: "nameField"
                x: (parent.width - width) / 2
                y: dialog.refusal ? 0 : (parent.height - height) / 2
                height: (dialog.refusal ? 18 : 24) * AppStyle.unit
                text: dialog.name
                hint: qsTrId("id-write-name")
                onClicked: dialog.writeName()
            }

            FitLabel {
                objectName: "refusal"
                x: AppStyle.sideMargin
                y: 19 * AppStyle.unit
                width: parent.width - 2 * x
                height: parent.height - y
                text: dialog.refusal
                font.pixelSize: AppStyle.smallFont
                // Even an empty label would load the bold typeface.
                font.bold: text !== ""
            }
        }
    }

    Title {
        readonly property DialogPage page: dialog.pages[view.currentIndex - 1] || null

        shaded: false
        text: page ? page.title : qsTrId("id-name")
    }

    IconButton {
        id: cancel

        objectName: "cancel"
        x: dialog.width / 2 - width - 5 * AppStyle.unit
        y: dots.y - height - 3 * AppStyle.unit
        width: AppStyle.buttonSize
        iconName: "ios-close-circle-outline"
        onClicked: dialog.close()
    }

    IconButton {
        objectName: "confirm"
        x: dialog.width - cancel.x - width
        y: cancel.y
        width: AppStyle.buttonSize
        iconName: "ios-checkmark-circle-outline"
        onClicked: dialog.accept()
    }

    PageDot {
        id: dots

        objectName: "dots"
        x: (dialog.width - width + height / 4) / 2
        y: dialog.height - 8 * AppStyle.unit
        height: AppStyle.gap
        dotNumber: view.count
        currentIndex: view.currentIndex
    }

    BackHint {
        page: dialog
    }

    Loader {
        id: entry

        property var request: null

        parent: dialog.navigator.overlay
        anchors.fill: parent
        active: false
        onActiveChanged: {
            if (!active)
                dialog.forceActiveFocus();
        }

        sourceComponent: TextEntry {
            navigator: dialog.navigator
            text: entry.request.text
            suggests: entry.request.suggests
            onEdited: typed => dialog.keepDraft(entry.request.nameWith(typed))
            onDone: submit => {
                dialog.name = entry.request.nameWith(text);
                if (submit)
                    dialog.accept();
                else
                    entry.active = false;
            }
            onCancelled: {
                dialog.close();
                entry.active = false;
            }
        }
    }
}
