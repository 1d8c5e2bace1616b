import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The page that docs/extending.md showed, with the menu row that opens it.
StackPage {
    id: page

    readonly property string shown: count.text + ", " + title.text + ", " + row.text

    FitLabel {
        id: count

        anchors.fill: parent
        text: CurrentList.checkedCount + " / " + CurrentList.itemCount
        font.pixelSize: AppStyle.largeFont
    }

    ActionRow {
        id: row

        width: parent.width
        text: qsTrId("id-amount")
        onClicked: page.navigator.open("CountPage", {})
    }

    Title { id: title; text: CurrentList.title }
    BackHint { page: page }
}
