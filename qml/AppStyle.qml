pragma Singleton
import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import org.asteroid.utils 1.0

// Every size and colour that pages share. Sizes are percentages of the screen.
QtObject {
    readonly property bool round: DeviceSpecs.hasRoundScreen
    // Whether rows and dialogs run from the right. The swipes and the buttons at the edges stay.
    readonly property bool mirrored: Preferences.rightToLeft
    // The alignment of text that is not centred.
    readonly property int leading: mirrored ? Text.AlignRight : Text.AlignLeft
    // One percent of the screen's shorter side.
    readonly property real unit: Dims.l(1)

    readonly property int rowHeight: Math.round(Dims.h(17))
    readonly property int headerHeight: Math.round(Dims.h(6.5))
    readonly property int titleHeight: Math.round(Dims.h(20))
    // The list's title once it is scrolled. That is little more than the strip, where no row could be tapped.
    readonly property int slimTitleHeight: Math.round(Dims.h(11))
    // Lets the last row of a list rest where a round screen is still wide enough for it.
    readonly property int endSpace: Math.round(Dims.h(round ? 20 : 4))
    // Rows end here on a page that can show a RimButton, so that no button lies over a row.
    readonly property int rowWidth: Math.round(Dims.w(100) - 16 * unit)
    readonly property int sideMargin: Math.round(Dims.w(round ? 12 : 6))
    // No press reaches a page within this distance of the top or the left edge. The compositor
    // keeps those, or on the left of a pushed page, the swipe that goes back.
    readonly property int strip: Math.ceil(Dims.w(100 * DeviceSpecs.borderGestureWidth))
    // Where a row's tick, icon or text starts.
    readonly property int rowStart: Math.max(sideMargin, strip)
    // A row's content lies between rowStart and the buttons, so it is mirrored within this width.
    readonly property int rowSpan: rowStart + rowWidth - Math.round(2 * unit)
    readonly property int gap: Math.round(3 * unit)
    readonly property int iconSize: Math.round(9 * unit)
    readonly property int buttonSize: Math.round(19 * unit)
    readonly property int line: Math.max(1, Math.round(0.5 * unit))

    // The list page keeps to rowFont and smallFont, and has no bold text. Each further size or
    // typeface would make every start 2% slower.
    readonly property int largeFont: Math.round(9 * unit)
    readonly property int rowFont: Math.round(7 * unit)
    readonly property int mediumFont: Math.round(6.2 * unit)
    readonly property int smallFont: Math.round(5.2 * unit)
    // No text shrinks below this to fit.
    readonly property int leastFont: Math.max(10, Math.round(4.4 * unit))

    readonly property color centerColor: "#0A3538"
    readonly property color outerColor: "#050A0B"
    // What the user is most likely to tap.
    readonly property color teal: "#0E7B81"
    readonly property color textColor: "#FFFFFF"
    readonly property color fadedText: "#9DB0B1"
    readonly property color noteText: "#CFE3E2"
    readonly property color accent: "#8FF0E8"
    readonly property color warning: "#FFD98A"
    // What others have added.
    readonly property color news: "#FFE14D"
    readonly property color panel: "#10292B"
    readonly property color raised: "#1C4346"
    readonly property color pressed: "#33FFFFFF"
    readonly property color shade: "#66000000"
    readonly property color field: "#1AFFFFFF"
    readonly property color hairline: "#26FFFFFF"

    readonly property int remorseMs: 3000
    readonly property int longPressMs: 500
    // A second tap at the same place within this time is a jolt.
    readonly property int doubleTapMs: 400
    // Nobody can see something and aim at it in less than this.
    readonly property int arrivalMs: 300
    // How far across the screen a swipe from an edge must go, as in LayerStack.
    readonly property real swipeShare: 0.15
    // A finger that moves further than this has dragged, and not tapped.
    readonly property real tapSlop: 5 * unit

    // The x of something that is `size` wide, and begins at `start` from where one begins to read a `span`.
    function across(start: real, size: real, span: real): real {
        return mirrored ? span - start - size : start;
    }

    // A name with Hebrew or Arabic in it is read from the right, even if it starts with a Latin brand.
    function directed(text: string): string {
        return mirrored && /^[^\u0590-\u08ff]*[a-z].*[\u0590-\u08ff]/i.test(text) ? "\u200f" + text : text;
    }

    // A sum such as "1.29" as the locale writes it, with its currency sign.
    function money(sum: string): string {
        return (mirrored ? "\u200f" : "") + Number(sum).toLocaleCurrencyString(Qt.locale());
    }

    // An amount to be drawn, alone or in a name. A lone "l" for litres looks like the digit 1, so it
    // gets its capital.
    function legible(text: string): string {
        return text.replace(/([\d¼½¾]\s*)l(?=\s|$)/, "$1L");
    }

    function mix(from: color, to: color, share: real): color {
        // Qt 5 passes a colour's name on as a string, whatever the parameter's type says.
        const parts = Qt.lighter(to, 1);
        return Qt.tint(from, Qt.rgba(parts.r, parts.g, parts.b, share));
    }

    // Text in a category's colour that has at least 4.5:1 contrast on the background.
    function categoryText(category: color): color {
        return mix(category, textColor, 0.25);
    }

    // A background in a category's colour that is dark enough for white text.
    function backdrop(category: color): color {
        return mix(outerColor, category, 0.3);
    }
}
