import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The options, which are set once and then left alone.
StackPage {
    id: page

    objectName: "SettingsPage"

    WatchList {
        objectName: "list"
        anchors.fill: parent

        footer: Column {
            width: page.width
            bottomPadding: AppStyle.endSpace

            SwitchRow {
                objectName: "hideChecked"
                width: parent.width
                text: qsTrId("id-hide-checked")
                checked: Preferences.hideChecked
                onClicked: Preferences.hideChecked = !checked
            }

            SwitchRow {
                objectName: "keepDisplayOn"
                width: parent.width
                text: qsTrId("id-keep-display-on")
                checked: Preferences.keepDisplayOn
                onClicked: Preferences.keepDisplayOn = !checked
            }

            SwitchRow {
                objectName: "handwriting"
                width: parent.width
                visible: Status.hasHandwriting
                text: qsTrId("id-handwriting")
                checked: !Preferences.useKeys
                onClicked: Preferences.useKeys = checked
            }

            SwitchRow {
                objectName: "ownAisleOrder"
                width: parent.width
                // An order that is learnt is always the list's own.
                enabled: !Preferences.learnRoute
                text: qsTrId("id-own-aisle-order")
                checked: Preferences.ownAisleOrder || Preferences.learnRoute
                onClicked: Preferences.ownAisleOrder = !checked
            }

            SwitchRow {
                objectName: "learnRoute"
                width: parent.width
                text: qsTrId("id-learn-route")
                checked: Preferences.learnRoute
                onClicked: Preferences.learnRoute = !checked
            }

            ActionRow {
                objectName: "categories"
                width: parent.width
                icon: "ios-pricetags-outline"
                text: qsTrId("id-categories")
                onClicked: page.navigator.open("CategoriesPage", {})
            }

            ActionRow {
                objectName: "language"
                width: parent.width
                icon: "ios-globe-outline"
                text: qsTrId("id-language")
                detail: Preferences.languageName(Preferences.language)
                onClicked: page.navigator.open("LanguagePage", {})
            }

            ActionRow {
                objectName: "sharing"
                width: parent.width
                icon: "ios-people-outline"
                text: qsTrId("id-sharing")
                detail: Sharing.state === "failed" ? qsTrId("id-sharing-failed") : ""
                onClicked: page.navigator.open("SharingPage", {})
            }
        }
    }

    Title {
        text: qsTrId("id-settings")
    }

    BackHint {
        page: page
    }
}
