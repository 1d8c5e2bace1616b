import QtQuick 2.15
import org.asteroid.controls 1.0

// A Label that never draws markup. All text goes through it.
//
//     PlainLabel { text: "<h1>shown as typed</h1>" }
Label {
    textFormat: Text.PlainText
    verticalAlignment: Text.AlignVCenter
    // Label clips, which costs a draw call each. Eliding keeps the text inside as well.
    clip: false
}
