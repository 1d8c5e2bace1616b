import QtQuick 2.15

// Pages side by side: a push slides the next one in, and a swipe from the left edge pops it.
// As on a watch, a page stays touchable while it slides out.
Item {
    id: stack

    property Component firstPage
    property var layers: []
    property var win: parent
    readonly property var currentLayer: layers.length > 0 ? layers[layers.length - 1] : null

    function push(component: Component, properties: variant): Item {
        const depth = layers.length + 1;
        const page = strip.add(component, Object.assign({
            depth: depth,
            pop: () => slide.go(layers.length - 1)
        }, properties), depth);
        layers = layers.concat([page]);
        slide.go(depth);
        return page;
    }

    anchors.fill: parent
    onCurrentLayerChanged: win.setOverridesSystemGestures(currentLayer !== null)
    onFirstPageChanged: strip.add(firstPage, {}, 0)

    Item {
        id: strip

        // The depth that is in view; between two pages while they slide.
        property real shown: 0

        function add(component: Component, properties: variant, depth: int): Item {
            return component.createObject(strip, Object.assign({
                x: Qt.binding(() => depth * stack.width),
                width: Qt.binding(() => stack.width),
                height: Qt.binding(() => stack.height),
                clip: true
            }, properties));
        }

        x: (edge.progress - shown) * stack.width
    }

    NumberAnimation {
        id: slide

        function go(depth: int) {
            stop();
            to = depth;
            start();
        }

        target: strip
        property: "shown"
        duration: 200
        easing.type: Easing.OutCubic
        onFinished: {
            if (to < stack.layers.length) {
                stack.currentLayer.destroy();
                stack.layers = stack.layers.slice(0, -1);
            }
        }
    }

    BorderGestureArea {
        id: edge

        anchors.fill: parent
        enabled: stack.layers.length > 0
        acceptsRight: true
        onGestureFinished: {
            strip.shown -= progress;
            slide.go(stack.layers.length - (progress >= 0.15 ? 1 : 0));
        }
    }
}
