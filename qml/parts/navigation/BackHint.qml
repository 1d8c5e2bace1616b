import QtQuick 2.15
import org.asteroid.controls 1.0

// Hints at the swipe from the left edge while its page is the one on top.
//
//     StackPage { id: page; BackHint { page: page } }
Indicator {
    required property StackPage page

    objectName: "leftIndicator"
    edge: Qt.LeftEdge
    visible: page.navigator.page === page
}
