import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// What is in the basket and what the open list costs, with a plus if some prices are missing.
// It goes beneath a Title that is not shaded, and shades the rows for both.
//
//     TotalLine { width: 400 }
Rectangle {
    id: line

    height: AppStyle.titleHeight + AppStyle.totalHeight
    gradient: Gradient {
        GradientStop { position: 0.85; color: AppStyle.outerColor }
        GradientStop { position: 1; color: "transparent" }
    }

    // Keeps a tap from reaching a row that cannot be seen.
    MouseArea {
        width: line.width
        height: 0.9 * line.height
        onWheel: wheel => wheel.accepted = false
    }

    FitLabel {
        objectName: "total"
        x: (line.width - width) / 2
        y: 0.83 * AppStyle.titleHeight
        width: (AppStyle.round ? 0.62 : 0.9) * line.width
        height: 0.3 * AppStyle.titleHeight
        text: AppStyle.money(CurrentList.checkedTotal) + " / " + AppStyle.money(CurrentList.total)
            + (CurrentList.unpriced > 0 ? "+" : "")
        font.pixelSize: AppStyle.smallFont
        fontSizeMode: Text.HorizontalFit
        wrapMode: Text.NoWrap
        lineHeight: 1
    }
}
