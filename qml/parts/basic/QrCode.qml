import QtQuick 2.15

// A QR code, dark on white, in whole pixels and at most `room` wide.
//
//     QrCode { rows: server.code("http://…"); room: 240 }
Rectangle {
    id: code

    // A text for each row, with "#" for a dark square.
    property var rows: []
    property real room: 0
    // A reader needs this many white squares around it.
    readonly property int margin: 3
    readonly property int square: Math.floor(room / (rows.length + 2 * margin))

    // Each stretch of dark squares, as its column, its row and its length.
    function stretches(): variant {
        const found = [];
        rows.forEach((row, y) => row.replace(/#+/g, (dark, x) => found.push([x, y, dark.length])));
        return found;
    }

    objectName: "qrCode"
    width: square * (rows.length + 2 * margin)
    height: width
    radius: 1.5 * square
    color: "white"

    Repeater {
        model: code.stretches()

        Rectangle {
            required property var modelData

            x: (code.margin + modelData[0]) * code.square
            y: (code.margin + modelData[1]) * code.square
            width: modelData[2] * code.square
            height: code.square
            color: "black"
        }
    }
}
