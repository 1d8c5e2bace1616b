import QtQuick 2.15

// Does something after the remorse timer, unless the user cancels. The timer is made only when it
// is needed, because a RemorseTimer ticks from the moment it exists.
//
//     navigator.countdown.start("Deleting", () => FlatModel.remove(7))
Loader {
    // What a running countdown will call, or null.
    property var pending: null

    // `action` is drawn as markup.
    function start(action: string, then: variant) {
        pending = then;
        setSource("Remorse.qml", { action: action, ended: end });
    }

    function end(ranOut: bool) {
        const then = pending;
        pending = null;
        source = "";
        if (ranOut)
            then();
    }
}
