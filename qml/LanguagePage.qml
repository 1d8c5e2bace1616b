import QtQuick 2.15
import org.asteroid.shopper 1.0
import "parts"

// The languages that one can shop in, each under its own name. A tap chooses one.
StackPage {
    id: page

    readonly property var offered: Preferences.languages()
    // "" is the watch's own.
    readonly property var codes: Array.of("").concat(offered.map(code => code))

    objectName: "LanguagePage"

    WatchList {
        objectName: "list"
        anchors.fill: parent
        model: page.codes
        Component.onCompleted: {
            if (Preferences.language)
                positionViewAtIndex(page.codes.indexOf(Preferences.language), ListView.Center);
        }

        delegate: ActionRow {
            required property string modelData

            objectName: "languageChoice"
            icon: modelData === Preferences.language ? "ios-checkmark-circle-outline" : ""
            text: Preferences.languageName(modelData) || qsTrId("id-language-watch")
            onClicked: {
                Preferences.language = modelData;
                if (page.navigator.notices.report(Preferences.language === modelData))
                    page.close();
            }
        }
    }

    Title {
        text: qsTrId("id-language")
    }

    BackHint {
        page: page
    }
}
