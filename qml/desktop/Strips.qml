import QtQuick 2.15

// What a watch's compositor does at the edges. It keeps every press in a strip along the top, and
// in one along the left unless the app has a page to go back from. A drag from either closes the app.
Item {
    id: strips

    // A strip's thickness, as a share of the screen's width.
    property real share: 0.1
    property bool keepsLeft: true
    // Whether they are tinted all the time, and not only under a press.
    property bool drawn: false

    signal closed

    Strip {
        width: strips.share * strips.width
        height: strips.height
        visible: strips.keepsLeft
        drawn: strips.drawn
        onDragged: right => {
            if (right > 0.3 * strips.width)
                strips.closed();
        }
    }

    Strip {
        width: strips.width
        height: strips.share * strips.width
        drawn: strips.drawn
        onDragged: (right, down) => {
            if (down > 0.3 * strips.height)
                strips.closed();
        }
    }
}
