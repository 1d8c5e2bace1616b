import QtQuick 2.15

// What every page on the LayerStack has. Escape goes back.
//
//     StackPage { Title { text: "Hello"; onClicked: close() } }
FocusScope {
    // Set by LayerStack.
    property int depth: 0
    property var pop: null

    property Navigator navigator
    // A category's colour for the background to take on.
    property color tint: "transparent"
    // Whether the display stays on while this page is on top.
    property bool keepsDisplayOn: false

    function close() {
        navigator.back();
    }

    // After a call that can be refused: closes the page, or else shows why not.
    function finish(done: bool) {
        if (navigator.notices.report(done))
            close();
    }

    // The same for a change that can be undone.
    function finishUndoable(done: bool) {
        if (navigator.notices.offerUndo(done))
            close();
    }

    Keys.onEscapePressed: close()
}
