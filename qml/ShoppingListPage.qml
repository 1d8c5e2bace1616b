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
    readonly property var notice: navigator.atList ? navigator.notices.current : null
    // Whether a finger is on an item.
    property bool fingerDown: false
    // Whether ticked rows are waiting to be hidden.
    property bool lingering: false
    // Holding the edit dialog keeps it compiled.
    property Component editDialog: null

    function tick(itemId: int) {
        FlatModel.keepRow(itemId);
        FlatModel.toggle(itemId);
        lingering = Preferences.hideChecked;
        vibrate();
    }

    function vibrate() {
        if (!vibration.part)
            vibration.setSource("parts/watch/WatchOnly.qml", { file: "Vibration", wanted: true });
        if (vibration.part.object)
            vibration.part.object.play();
    }

    // What the edit dialog needs is loaded on other threads while a finger rests on an item.
    function prepareEditing() {
        editDialog = Qt.createComponent(Qt.resolvedUrl("EditDialog.qml"), Component.Asynchronous);
        CurrentList.prepareEditing();
    }

    function edit(itemId: int) {
        navigator.open("EditDialog", { itemId: itemId });
    }

    function offerBought() {
        const list = CurrentList.findBought();
        if (!list)
            return;
        navigator.notices.show({
            text: list === CurrentList.name ? qsTrId("id-bought-offer") : qsTrId("id-bought-offer-on").arg(list),
            accept: () => navigator.open("ReviewPage", { title: list, ticks: true, begin: review => review.ofBought() })
        });
    }

    objectName: "ShoppingListPage"

    // Rows end at the title, or at a notice below it. Nothing lies over them.
    Item {
        id: window

        y: page.notice ? page.notice.reach : AppStyle.slimTitleHeight
        width: page.width
        height: page.height - y
        clip: true

        SteadyList {
            id: list

            objectName: "list"
            y: AppStyle.slimTitleHeight - window.y
            width: page.width
            height: Math.max(0, page.height - AppStyle.slimTitleHeight)
            crownArea: page
            edgeFrom: title.travel
            section.property: "category"
            onOverscrolled: {
                CurrentList.reload();
                refreshing.restart();
            }
            onScrolled: {
                if (stayAwake.keeper)
                    stayAwake.keeper.touch();
            }

            header: Component {
                Item {
                    height: start.y + (start.active ? Math.round(0.8 * AppStyle.rowHeight) : 0)

                    OnDemand {
                        id: start

                        y: title.travel + Math.round(1.5 * AppStyle.unit)
                        part: "rows/StartRow"
                        active: CurrentList.isStarterPack && !CurrentList.hasOtherLists
                        onLoaded: item.navigator = page.navigator
                        onActiveChanged: {
                            if (list.resumed)
                                Taps.noteArrival(list, 0);
                        }
                    }
                }
            }

            delegate: DelegateChooser {
                role: "type"

                DelegateChoice {
                    roleValue: "item"

                    Component {
                        ItemRow {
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
                            onClicked: CurrentList.setFolded(name, !folded)
                            onPressAndHold: page.navigator.open("CategoryEditDialog", { category: name })
                        }
                    }
                }
            }

            footer: Component {
                ListFooter {
                    width: AppStyle.rowWidth
                    navigator: page.navigator
                    // Its icons cost more than a screen of rows, so they wait until they are near.
                    near: list.resumed && (list.count < 8 || y < list.contentY + 1.5 * list.height)
                    hasRows: list.count > 0
                }
            }
        }
    }

    ListTitle {
        id: title

        scrolled: page.notice && page.notice.speaks ? travel : list.contentY - list.originY
        opacity: page.notice && page.notice.hidesCount ? 0 : 1
    }

    // A tick has hidden its row. The notice keeps to one line, so that the next row stays in view.
    Connections {
        target: CurrentList
        enabled: page.navigator.atList

        function onUndoOffered() {
            page.navigator.notices.show({ text: CurrentList.lastChange, change: CurrentList.lastChangeId, brief: true });
        }
    }

    Connections {
        target: CurrentList

        function onNewsArrived() {
            page.vibrate();
        }
    }

    // Under Hide Checked Items the rows close up only once the finger has paused, so that quick
    // ticks find them where they were.
    Timer {
        interval: 1000
        running: page.lingering && !page.fingerDown && !list.moving
        onTriggered: {
            page.lingering = false;
            FlatModel.releaseRows();
        }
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

    // An offer waits until the finger has left the last row, and for any other notice.
    Timer {
        interval: 1200
        repeat: true
        running: (CurrentList.mayFindBought || Preferences.offersRoute) && page.navigator.atList && !page.navigator.notices.showing
        onTriggered: {
            if (CurrentList.mayFindBought) {
                page.offerBought();
                return;
            }
            page.navigator.notices.show({ text: qsTrId("id-route-offer"), accept: () => Preferences.setLearnRoute(true) });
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

    ListButtons {
        anchors.fill: parent
        canAdd: !CurrentList.problem
        onAddClicked: page.navigator.open("AddItemPage", {})
        onMenuClicked: page.navigator.open("ListMenuPage", {})
        onSwiped: page.navigator.open("AllListsPage", {})
    }

    OnDemand {
        anchors.fill: parent
        part: "rows/News"
        active: CurrentList.newCount > 0
        onLoaded: {
            item.list = list;
            item.isInSight = Qt.binding(() => page.navigator.atList);
        }
    }

    Loader {
        id: vibration

        readonly property var part: item
    }

    OnDemand {
        id: stayAwake

        readonly property var keeper: item
        readonly property bool needed: Preferences.keepDisplayOn && page.remaining > 0
        readonly property bool held: !page.navigator.atList && page.navigator.page["keepsDisplayOn"] === true

        part: "watch/StayAwake"
        active: needed || held
        onLoaded: {
            item.needed = Qt.binding(() => needed);
            item.held = Qt.binding(() => held);
            item.activity = Qt.binding(() => [page.remaining, list.count, page.navigator.atList]);
        }
    }
}
