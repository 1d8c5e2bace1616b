import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// Every category in aisle order, the empty ones too, and the way to add one.
StackPage {
    id: page

    objectName: "CategoriesPage"

    WatchList {
        objectName: "list"
        anchors.fill: parent
        // The rows hold no model of their own, so that the view stays put when the names change.
        footer: Column {
            width: page.width
            bottomPadding: AppStyle.endSpace

            Repeater {
                model: Categories.names.length

                CategoryBand {
                    required property int index

                    width: page.width
                    height: AppStyle.rowHeight
                    name: Categories.names[index] || ""
                    categoryColor: Categories.colors[index] || AppStyle.panel
                    sortNum: index + 1
                    onClicked: page.navigator.open("CategoryEditDialog", { category: name })

                    RowSeparator {}
                }
            }

            ActionRow {
                objectName: "newCategory"
                width: parent.width
                icon: "ios-add-circle-outline"
                text: qsTrId("id-new-category")
                onClicked: page.navigator.open("CategoryEditDialog", {})
            }
        }
    }

    Title {
        text: qsTrId("id-categories")
    }

    BackHint {
        page: page
    }
}
