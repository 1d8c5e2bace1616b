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
    // What every page says that it is about.
    property string subject: name
    // What the first page shows below the name, as two rows.
    property Component extras: null
    // A page that lies over the others until the user goes back from it.
    property DialogPage sheet: null
    property int firstShown: 0
    // Text entry opens by itself.
    property bool isNew: false
    // What text entry calls the name.
    property string prompt: qsTrId("id-name")
    // Whether the sheet has its own ways to go back and to confirm.
    property bool sheetHasButtons: false
    property string deleteNote: ""
    property string refusal: ""
    // Tells this dialog's draft from those of others, so that it comes back here if the app is
    // closed meanwhile. A draft is the name, and perhaps on a second line `draftExtra`.
    property string draftField: ""
    property var draftExtra: null

    readonly property DialogPage shown: sheet || pages[view.currentIndex - 1] || null
    // Where each page has its control.
    readonly property real controlY: Math.max(0.9 * AppStyle.titleHeight, AppStyle.strip)
    readonly property real controlHeight: cancel.y - controlY

    readonly property DialogPage deletePage: DialogPage {
        title: qsTrId("id-delete")
        control: Item {
            IconKey {
                id: bin

                objectName: "delete"
                anchors.centerIn: parent
                width: 32 * AppStyle.unit
                icon: "ios-trash-circle"
                onClicked: dialog.remove()
            }

            FitLabel {
                x: AppStyle.sideMargin
                y: bin.y + bin.height
                width: parent.width - 2 * x
                height: parent.height - y
                text: dialog.deleteNote
                font.pixelSize: AppStyle.smallFont
            }
        }
    }

    signal accepted
    signal deleted
    // A draft has come back with this `draftExtra`.
    signal restored(string extra)

    // The tick. It saves every page, but on the page for deleting it says yes to that.
    function accept() {
        if (navigator.closing || navigator.countdown.pending)
            return;
        if (shown === deletePage)
            remove();
        else
            accepted();
    }

    function remove() {
        navigator.countdown.start(qsTrId("id-deleting"), () => deleted());
    }

    // The shield keeps a double tap from going on to whatever takes the button's place.
    function showSheet(page: variant) {
        navigator.shield.raise();
        sheet = page;
    }

    function writeName() {
        writePart(prompt, name, text => text);
    }

    // Opens text entry on a part of the name. `nameWith` gives the whole name for what is typed.
    function writePart(prompt: string, text: string, nameWith: variant) {
        entry.request = { prompt: prompt, text: text, nameWith: nameWith };
        entry.active = true;
    }

    function keepDraft(text: string) {
        Suggestions.setDraft(draftField, draftExtra === null ? text : text + "\n" + draftExtra);
    }

    // After saving: closes the dialog, or else stays open and says why.
    function conclude(saved: bool) {
        entry.active = false;
        if (saved) {
            Suggestions.setDraft(draftField, "");
            close();
        } else {
            refusal = Status.refusal;
            sheet = null;
            view.currentIndex = 0;
        }
    }

    onNameChanged: refusal = ""
    Keys.onReturnPressed: accept()
    Keys.onEnterPressed: accept()
    Keys.onLeftPressed: view.decrementCurrentIndex()
    Keys.onRightPressed: view.incrementCurrentIndex()
    Component.onCompleted: {
        const draft = Suggestions.draft(draftField).split("\n");
        if (draft[0])
            name = draft[0];
        if (firstShown > 0) {
            view.currentIndex = firstShown;
            view.positionViewAtIndex(firstShown, ListView.SnapPosition);
        }
        if (draft.length > 1)
            restored(draft[1]);
        else if (isNew || draft[0])
            writeName();
    }
    Component.onDestruction: {
        // The dialog is still the top page when it goes only if the whole app is closing.
        if (navigator && navigator.page !== dialog)
            Suggestions.setDraft(draftField, "");
    }

    ListView {
        id: view

        objectName: "pages"
        anchors.fill: parent
        visible: !dialog.sheet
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
        Column {
            id: first

            readonly property int rows: 1 + (dialog.extras ? 2 : 0) + (dialog.refusal ? 1 : 0)
            readonly property real rowHeight: Math.floor(Math.min(18 * AppStyle.unit, dialog.controlHeight / rows - spacing))

            parent: view.contentItem
            x: view.originX
            y: dialog.controlY + (dialog.controlHeight - rows * (rowHeight + spacing)) / 2
            width: dialog.width
            spacing: Math.round((dialog.refusal ? 0.5 : 1.5) * AppStyle.unit)

            NameField {
                objectName: "nameField"
                height: first.rowHeight
                text: dialog.subject
                hint: qsTrId("id-write-name")
                onClicked: dialog.writeName()
            }

            FitLabel {
                objectName: "refusal"
                x: AppStyle.sideMargin
                width: parent.width - 2 * x
                height: first.rowHeight
                visible: text !== ""
                text: dialog.refusal
                color: AppStyle.warning
                font.pixelSize: AppStyle.smallFont
            }

            Loader {
                x: AppStyle.rowStart
                width: parent.width - x - AppStyle.sideMargin
                height: 2 * first.rowHeight + first.spacing
                sourceComponent: dialog.extras
            }
        }
    }

    Loader {
        y: dialog.controlY
        width: dialog.width
        height: dialog.controlHeight
        sourceComponent: dialog.sheet ? dialog.sheet.control : null
    }

    Title {
        text: dialog.shown ? dialog.shown.title : qsTrId("id-name")
        detail: dialog.shown ? dialog.subject : ""
    }

    IconKey {
        id: cancel

        objectName: dialog.sheet ? "back" : "cancel"
        x: AppStyle.across(dialog.width / 2 - width - 7 * AppStyle.unit, width, dialog.width)
        y: Math.round(Math.min(AppStyle.round ? 81 * AppStyle.unit : Infinity, dialog.height - height - AppStyle.unit))
        height: Math.round(14.5 * AppStyle.unit)
        visible: !dialog.sheetHasButtons
        icon: !dialog.sheet ? "ios-close-circle-outline" : AppStyle.mirrored ? "ios-arrow-round-forward" : "ios-arrow-round-back"
        onClicked: {
            if (dialog.sheet)
                dialog.showSheet(null);
            else
                dialog.close();
        }
    }

    IconKey {
        objectName: "confirm"
        x: dialog.width - cancel.x - width
        y: cancel.y
        height: cancel.height
        visible: cancel.visible
        icon: "ios-checkmark-circle-outline"
        onClicked: dialog.accept()
    }

    PageDot {
        objectName: "dots"
        x: (dialog.width - width + height / 4) / 2
        y: cancel.y + (cancel.height - height) / 2
        height: Math.round(2.4 * AppStyle.unit)
        dotNumber: dialog.sheet ? 0 : view.count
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
            dialog.navigator.shield.raise();
            if (!active)
                dialog.forceActiveFocus();
        }

        sourceComponent: TextEntry {
            text: entry.request.text
            prompt: entry.request.prompt
            onEdited: typed => dialog.keepDraft(entry.request.nameWith(typed))
            onDone: submit => {
                dialog.name = entry.request.nameWith(text);
                // A name that is all there is to give needs no second yes.
                if (submit || (dialog.pages.length === 0 && !dialog.extras))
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
