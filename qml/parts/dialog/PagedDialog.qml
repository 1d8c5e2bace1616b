import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "../.."
import ".."

// A dialog that edits a name, and whatever its further `pages` show. It brings a page for deleting,
// which `pages` can list among its own. A DialogFace draws it.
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
    property DialogFace face

    readonly property DialogPage deletePage: DialogPage {
        title: qsTrId("id-delete")
        control: Item {
            IconButton {
                id: bin

                objectName: "delete"
                x: (parent.width - width) / 2
                width: 24 * AppStyle.unit
                iconName: "ios-trash-circle"
                onClicked: dialog.navigator.countDown(qsTrId("id-deleting"), () => dialog.deleted())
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
        if (!navigator.closing && !navigator.pending)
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
            face.view.currentIndex = 0;
        }
    }

    onNameChanged: refusal = ""
    Keys.onReturnPressed: accept()
    Keys.onEnterPressed: accept()
    Keys.onLeftPressed: face.view.decrementCurrentIndex()
    Keys.onRightPressed: face.view.incrementCurrentIndex()
    Component.onCompleted: {
        const draft = draftField ? Suggestions.draft(draftField) : "";
        if (draft)
            name = draft;
        face = navigator.takeFace();
        face.dialog = dialog;
        if (isNew || draft)
            writeName();
    }
    Component.onDestruction: {
        if (face)
            face.destroy();
        // The dialog is still the top page when it goes only if the whole app is closing.
        if (navigator && navigator.page !== dialog)
            keepDraft("");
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
