import QtQuick 2.15
import Qt.labs.qmlmodels 1.0
import org.asteroid.shopper 1.0
import "."
import "parts"

// The code and the address of the page for a phone, which is served while this page is open.
//
//     navigator.open("PhonePage", { forLinking: true })
StackPage {
    id: page

    // Whether the phone is to open the form that links the list, which an L after the address's key tells it.
    property bool forLinking: false
    readonly property bool serves: server.address !== ""

    objectName: "PhonePage"
    // The watch suspends when its display goes off.
    keepsDisplayOn: serves
    Component.onCompleted: server.start()

    PhoneServer {
        id: server

        objectName: "phoneServer"
    }

    // The list is below the code, so that its items can be seen to arrive.
    WatchList {
        objectName: "list"
        anchors.fill: parent
        anchors.topMargin: 0
        visible: page.serves
        model: FlatModel
        section.property: "category"

        header: Item {
            width: page.width
            height: page.height - 4 * AppStyle.unit

            FitLabel {
                objectName: "standing"
                x: (page.width - width) / 2
                y: code.y - height
                width: page.width * (AppStyle.round ? 0.5 : 0.9)
                height: 8 * AppStyle.unit
                text: server.changes > 0 ? qsTrId("id-phone-changes").arg(server.changes)
                    : server.state === "connected" ? qsTrId("id-phone-connected")
                    : server.overUsb ? "" : qsTrId("id-phone-scan")
                color: server.state === "connected" ? AppStyle.accent : AppStyle.textColor
                font.pixelSize: AppStyle.smallFont
                fontSizeMode: Text.HorizontalFit
                wrapMode: Text.NoWrap
            }

            QrCode {
                id: code

                x: Math.round((page.width - width) / 2)
                y: Math.round(16 * AppStyle.unit + (room - height) / 2)
                room: Math.min(62 * AppStyle.unit, page.height - 30 * AppStyle.unit)
                visible: !server.overUsb
                rows: page.serves ? server.code(server.address + (!page.forLinking ? "" : server.address.includes("#") ? "L" : "#L")).map(row => row) : []
            }

            // A phone that scanned this address could not reach it.
            Paragraph {
                objectName: "usb"
                y: code.y + (code.height - height) / 2
                text: server.overUsb ? qsTrId("id-phone-usb") : ""
            }

            // A watch on Wi-Fi and USB has two addresses.
            Touchable {
                objectName: "address"
                x: (page.width - width) / 2
                y: code.y + code.height
                width: 62 * AppStyle.unit
                height: 14 * AppStyle.unit
                radius: AppStyle.gap
                onClicked: server.useNextNetwork()

                Repeater {
                    model: server.address.split("#")[0].replace("http://", "").replace("/", " /").split(" ")

                    PlainLabel {
                        required property string modelData
                        required property int index

                        x: (parent.width - width) / 2
                        y: (1 + 5.6 * index) * AppStyle.unit
                        height: 6 * AppStyle.unit
                        text: modelData
                        color: AppStyle.noteText
                        font.pixelSize: AppStyle.leastFont
                    }
                }
            }
        }

        delegate: DelegateChooser {
            role: "type"

            DelegateChoice {
                roleValue: "item"

                ItemRow {
                    holds: false
                    onClicked: FlatModel.toggle(itemId)
                }
            }

            DelegateChoice {
                roleValue: "categoryHeader"

                HeaderRow {
                    holds: false
                    onClicked: CurrentList.setFolded(name, !folded)
                }
            }
        }
    }

    Column {
        y: (page.height - height) / 2 + AppStyle.gap
        width: page.width
        visible: server.state === "noNetwork" || server.state === "ended"

        Paragraph {
            objectName: "why"
            text: server.state === "noNetwork" ? qsTrId("id-phone-no-network") : server.problem || qsTrId("id-phone-ended")
        }

        ActionRow {
            objectName: "again"
            visible: server.state === "ended"
            icon: "ios-refresh"
            text: qsTrId("id-phone-again")
            onClicked: server.start()
        }
    }

    Title {
        visible: !page.serves
        text: qsTrId("id-edit-on-phone")
    }

    // Whoever reads what to do is probably doing it. An address that nobody uses yet can also go down.
    Timer {
        interval: 2000
        repeat: true
        running: server.state === "noNetwork" || server.state === "waiting"
        onTriggered: server.followNetworks()
    }

    BackHint {
        page: page
    }
}
