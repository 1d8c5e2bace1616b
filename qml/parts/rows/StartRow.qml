import QtQuick 2.15
import ".."

// The way from the demo to a list of one's own.
//
//     StartRow { navigator: page.navigator }
ButtonRow {
    property Navigator navigator

    objectName: "startOwn"
    icon: "ios-add-circle-outline"
    text: qsTrId("id-start-own")
    isLikely: true
    onClicked: navigator.open("EditDialog", { forList: true })
}
