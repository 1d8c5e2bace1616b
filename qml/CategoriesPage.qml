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
            width: AppStyle.rowWidth
            bottomPadding: AppStyle.endSpace

            Repeater {
                model: Categories.names.length

                CategoryRow {
                    required property int index

                    height: Math.round(0.8 * AppStyle.rowHeight)
                    fontSize: AppStyle.mediumFont
                    name: Categories.names[index] || ""
                    categoryColor: Categories.colors[index] || AppStyle.panel
                    sortNum: index + 1
                    onClicked: page.navigator.open("CategoryEditDialog", { category: name })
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
