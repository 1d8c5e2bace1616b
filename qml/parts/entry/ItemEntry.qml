import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// Text entry for one new item after another, with suggestions. Until the next is begun, it shows the
// last one, with the ways to take it back, to choose its category and to mend its spelling.
//
//     ItemEntry { adder: Adder { navigator: page.navigator }; onFinished: page.close() }
TextEntry {
    id: entry

    required property Adder adder

    readonly property bool showsLast: typed === "" && adder.last !== ""
    // Changes whenever the list or the history does, since the suggestions depend on both.
    readonly property int revision: adder.changes + forgotten
    property int forgotten: 0
    readonly property var suggestions: revision < 0 ? []
        : !typed.trim() ? Suggestions.usual()
        : keyPad ? Suggestions.matchingTouches(typed, keyPad.touchesFor(typed)) : Suggestions.matching(typed)

    // The tick was tapped with nothing typed.
    signal finished
    signal categoryWanted

    function add(item: string, spelling: string) {
        if (!adder.add(item, spelling))
            return;
        // The writing pad's own tick would take the second half of a double tap.
        if (writing)
            adder.navigator.shield.raise();
        inputMethod.reset();
        text = "";
        if (keyPad)
            keyPad.layerIndex = 0;
    }

    function chips(): variant {
        const offered = suggestions.slice(0, 4).map(item => ({ name: "suggestion", text: item }));
        if (!showsLast)
            return offered;
        const category = FlatModel.itemCategory(FlatModel.find(adder.last));
        if (adder.spelling)
            offered.unshift({ name: "spelling", text: qsTrId("id-spelling").arg(adder.spelling), fill: AppStyle.warning, textColor: AppStyle.outerColor });
        return [offered[0], offered[1],
                { name: "takeBack", text: qsTrId("id-undo"), fill: AppStyle.outerColor, textColor: AppStyle.accent },
                { name: "category", text: category || qsTrId("id-category") + "…", fill: AppStyle.outerColor,
                  textColor: category ? AppStyle.categoryText(Categories.colorOf(category)) : AppStyle.textColor }];
    }

    suggests: true
    pointsToPhone: phoneLanguage !== "" && typed === "" && !showsLast
    onDone: {
        if (text.trim())
            add(text, Suggestions.spelling(text, keyPad ? keyPad.touchesFor(text) : ""));
        else
            finished();
    }

    FitLabel {
        objectName: "lastAdded"
        x: (entry.width - width) / 2
        y: entry.suggestionsY - height
        width: entry.width * (AppStyle.round ? 0.44 : 0.9)
        height: 7.5 * AppStyle.unit
        visible: entry.typed === ""
        text: entry.showsLast ? entry.adder.outcome : qsTrId("id-name")
        color: entry.showsLast ? AppStyle.textColor : AppStyle.fadedText
        font.pixelSize: AppStyle.smallFont
        fontSizeMode: Text.HorizontalFit
        wrapMode: Text.NoWrap
    }

    ChipGrid {
        y: entry.suggestionsY
        width: entry.width
        height: entry.keysY - y
        visible: !entry.pointsToPhone
        chips: entry.chips()
        onPicked: chip => {
            if (chip.name === "suggestion") {
                entry.add(chip.text, "");
            } else if (chip.name === "category") {
                entry.categoryWanted();
            } else {
                const spelling = entry.adder.spelling;
                if (entry.adder.takeBack(entry.adder.last) && chip.name === "spelling")
                    entry.add(spelling, "");
            }
        }
        onHeld: chip => {
            if (chip.name === "suggestion")
                forgetting.ask(chip.text);
        }
    }

    Forgetting {
        id: forgetting

        navigator: entry.adder.navigator
        onForgotten: entry.forgotten++
    }
}
