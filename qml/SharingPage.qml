import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// How the open list stands with its server, or how to link it to one.
StackPage {
    id: page

    function unlink() {
        // Another list can open while the countdown runs.
        const list = CurrentList.name;
        navigator.countdown.start(qsTrId("id-unlinking"), () => Sharing.unlink(list));
    }

    // The time if it is today, and otherwise the date.
    function when(milliseconds: real): string {
        const date = new Date(milliseconds);
        return date.toDateString() === new Date().toDateString()
            ? date.toLocaleTimeString(Qt.locale(), Locale.ShortFormat)
            : date.toLocaleDateString(Qt.locale(), Locale.ShortFormat);
    }

    objectName: "SharingPage"

    WatchList {
        objectName: "list"
        anchors.fill: parent

        footer: Column {
            width: page.width
            bottomPadding: AppStyle.endSpace

            Column {
                width: parent.width
                spacing: 2 * AppStyle.unit
                bottomPadding: AppStyle.gap

                Paragraph {
                    objectName: "standing"
                    font.pixelSize: AppStyle.mediumFont
                    color: Sharing.state === "failed" ? AppStyle.warning : AppStyle.accent
                    text: Sharing.state === "inStep" ? qsTrId("id-sharing-in-step")
                        : Sharing.state === "waiting" ? qsTrId("id-sharing-waiting")
                        : Sharing.state === "failed" ? qsTrId("id-sharing-failed") : ""
                }

                Paragraph {
                    objectName: "syncProblem"
                    text: Sharing.problem
                }

                Paragraph {
                    objectName: "server"
                    color: AppStyle.noteText
                    text: Sharing.server ? Sharing.remoteList + "\n" + Sharing.server.replace(/^\w+:\/\//, "") : ""
                }

                Paragraph {
                    objectName: "lastSuccess"
                    color: AppStyle.noteText
                    text: Sharing.lastSuccess > 0 ? qsTrId("id-sharing-last").arg(page.when(Sharing.lastSuccess)) : ""
                }

                Paragraph {
                    objectName: "howToLink"
                    text: Sharing.linked ? "" : qsTrId("id-sharing-how")
                }
            }

            ActionRow {
                objectName: "syncNow"
                width: parent.width
                visible: Sharing.linked
                icon: "ios-refresh"
                text: qsTrId("id-sync-now")
                onClicked: {
                    Sharing.syncNow();
                    syncing.restart();
                }
            }

            // It comes second, so that it cannot appear under a finger that taps the first twice.
            ActionRow {
                objectName: "trustNetwork"
                width: parent.width
                visible: Sharing.onOtherNetwork
                icon: "ios-checkmark-circle-outline"
                text: qsTrId("id-trust-network")
                onClicked: {
                    Sharing.trustNetwork();
                    syncing.restart();
                }
            }

            ActionRow {
                objectName: "linkOnPhone"
                width: parent.width
                icon: "ios-phone-portrait"
                text: qsTrId("id-link-on-phone")
                onClicked: page.navigator.open("PhonePage", { forLinking: true })
            }

            ActionRow {
                objectName: "unlink"
                width: parent.width
                visible: Sharing.linked
                icon: "ios-close-circle-outline"
                text: qsTrId("id-unlink")
                onClicked: page.unlink()
            }
        }
    }

    Title {
        text: qsTrId("id-sharing")
    }

    Timer {
        id: syncing

        interval: 900
    }

    OnDemand {
        anchors.horizontalCenter: parent.horizontalCenter
        y: AppStyle.titleHeight
        part: "rows/RefreshBadge"
        active: syncing.running
    }

    // Whoever reads how to link is probably about to, and a link need not change the list's file.
    Timer {
        interval: 2000
        repeat: true
        running: !Sharing.linked
        onTriggered: CurrentList.reload()
    }

    BackHint {
        page: page
    }
}
