import QtQuick 2.15
import Qt.labs.qmlmodels 1.0
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "."
import "parts"

// The open list.
StackPage {
    id: page

    readonly property int remaining: CurrentList.itemCount - CurrentList.checkedCount
    readonly property bool priced: CurrentList.unpriced < CurrentList.itemCount
    // Whether a finger is on an item.
    property bool fingerDown: false
    // Holding the edit dialog keeps it compiled.
    property Component editDialog: null

    function tick(itemId: int) {
        FlatModel.toggle(itemId);
        vibration.wanted = true;
        if (vibration.object)
            vibration.object.play();
    }

    // What the edit dialog needs is loaded on other threads while a finger rests on an item.
    function prepareEditing() {
        editDialog = Qt.createComponent(Qt.resolvedUrl("EditDialog.qml"), Component.Asynchronous);
        CurrentList.prepareEditing();
    }

    function edit(itemId: int) {
        navigator.open("EditDialog", { itemId: itemId });
    }

    objectName: "ShoppingListPage"
    onPricedChanged: clearingTotals.start()

    SteadyList {
        id: list

        objectName: "list"
        anchors.fill: parent
        onOverscrolled: {
            CurrentList.reload();
            refreshing.restart();
        }
        onScrolled: stayAwake.touch()

        header: Component {
            Item { height: AppStyle.titleHeight + (page.priced ? AppStyle.totalHeight : 0) }
        }

        delegate: DelegateChooser {
            role: "type"

            DelegateChoice {
                roleValue: "item"

                Component {
                    ItemRow {
                        width: page.width
                        onClicked: page.tick(itemId)
                        onPressedChanged: page.fingerDown = pressed
                        onPressAndHold: page.edit(itemId)
                    }
                }
            }

            DelegateChoice {
                roleValue: "categoryHeader"

                Component {
                    HeaderRow {
                        width: page.width
                        onClicked: CurrentList.setFolded(name, !folded)
                        onPressAndHold: page.navigator.open("CategoryEditDialog", { category: name })
                    }
                }
            }
        }

        footer: Component {
            ListFooter {
                width: page.width
                navigator: page.navigator
                // Its icons cost more than a screen of rows, so they wait until they are near.
                near: list.resumed && (list.count < 8 || y < list.contentY + 1.5 * list.height)
                hasRows: list.count > 0
            }
        }
    }

    OnDemand {
        y: title.y
        width: page.width
        part: "rows/TotalLine"
        active: page.priced
    }

    // The header grows upwards, which would leave the first row beneath the totals.
    Timer {
        id: clearingTotals

        interval: 0
        onTriggered: {
            if (list.contentY - list.originY <= AppStyle.totalHeight + 1)
                list.scrollTo(list.originY);
        }
    }

    Title {
        id: title

        shaded: !page.priced
        text: CurrentList.title
        detail: Status.saveProblem ? qsTrId("id-not-saved")
              : CurrentList.itemCount === 0 ? ""
              : page.remaining === 0 ? qsTrId("id-all-done")
              : qsTrId("id-remaining").arg(page.remaining)
        detailColor: Status.saveProblem ? AppStyle.warning : AppStyle.accent
        raised: list.contentY - list.originY > 0.4 * height && !Status.saveProblem
        animated: list.resumed
        onClicked: page.navigator.open("ListMenuPage", {})
    }

    OnDemand {
        x: title.end.x + 2 * AppStyle.unit
        y: title.y + title.end.y - height / 2
        part: "basic/SyncMark"
        active: Sharing.linked
    }

    ListButtons {
        visible: !CurrentList.problem && list.count > 0
        onMenuClicked: page.navigator.open("ListMenuPage", {})
        onAddClicked: page.navigator.open("AddItemPage", {})
    }

    // Longer than a tap, so that ticking prepares nothing.
    Timer {
        interval: 0.5 * AppStyle.longPressMs
        running: page.fingerDown
        onTriggered: page.prepareEditing()
    }

    Timer {
        id: refreshing

        interval: 900
    }

    OnDemand {
        anchors.horizontalCenter: parent.horizontalCenter
        y: AppStyle.titleHeight
        part: "rows/RefreshBadge"
        active: refreshing.running
    }

    // The offer waits until the finger has left the last row, and for any other notice.
    Timer {
        interval: 1200
        running: Preferences.offersRoute && page.navigator.atList && !page.navigator.notices.showing
        onTriggered: {
            page.navigator.notices.show({ text: qsTrId("id-route-offer"), button: qsTrId("id-turn-on"), accept: () => Preferences.setLearnRoute(true) });
            Preferences.markRouteOffered();
        }
    }

    Indicator {
        objectName: "rightIndicator"
        edge: Qt.RightEdge
        visible: page.navigator.atList
    }

    BorderGestureArea {
        anchors.fill: parent
        acceptsLeft: true
        onGestureFinished: {
            if (progress >= AppStyle.swipeShare)
                page.navigator.open("AllListsPage", {});
        }
    }

    WatchOnly {
        id: vibration

        file: "Vibration"
    }

    StayAwake {
        id: stayAwake

        needed: Preferences.keepDisplayOn && page.remaining > 0
        activity: needed ? [page.remaining, list.count, page.navigator.atList] : null
    }
}
