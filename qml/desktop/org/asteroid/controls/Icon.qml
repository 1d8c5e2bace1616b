import QtQuick 2.15

// A line drawing for each icon name that the pages use. Any other name draws nothing.
Canvas {
    property string name: ""
    property color color: "white"

    function outline(): string {
        const ring = "M3 12a9 9 0 1 0 18 0a9 9 0 1 0 -18 0z";
        // SVG paths on a grid of 24.
        return {
            "ios-add-circle-outline": ring + "M12 7.5v9M7.5 12h9",
            "ios-arrow-back": "M15 5l-7 7l7 7",
            "ios-arrow-forward": "M9 5l7 7l-7 7",
            "ios-arrow-round-back": "M18 12h-12M11 7l-5 5l5 5",
            "ios-arrow-round-forward": "M6 12h12M13 7l5 5l-5 5",
            "ios-arrow-round-up": "M12 19v-14M6.5 10.5l5.5 -5.5l5.5 5.5",
            "ios-backspace-outline": "M3 12l5 -6h13v12h-13zM11.5 9.5l5 5M16.5 9.5l-5 5",
            "ios-chatbubbles-outline": "M4 5h16v11h-9l-4 4v-4h-3z",
            "ios-checkmark-circle-outline": ring + "M7.5 12.5l3 3l6 -7",
            "ios-close-circle-outline": ring + "M8.5 8.5l7 7M15.5 8.5l-7 7",
            "ios-color-wand-outline": "M20 20l-10 -10M8 3v3M3 8h3M4.5 4.5l2 2M12.5 4.5l-2 2M4.5 12.5l2 -2",
            "ios-create-outline": "M5 19l1 -4l10 -10l3 3l-10 10zM14 7l3 3",
            "ios-done-all": "M3 12.5l4 4l9 -9M11.5 15.5l1 1l9 -9",
            "ios-globe-outline": ring + "M3 12h18M12 3a14 14 0 0 0 0 18a14 14 0 0 0 0 -18",
            "ios-list-box-outline": "M4 4h16v16h-16zM8 8.5h8M8 12h8M8 15.5h8",
            "ios-options-outline": "M4 7h16M4 12h16M4 17h16M15 5v4M8 10v4M14 15v4",
            "ios-people-outline": "M6 8a3 3 0 1 0 6 0a3 3 0 1 0 -6 0zM3 19a6 5 0 0 1 12 0zM15 5.5a2.5 2.5 0 0 1 0 5M17 14a5 5 0 0 1 4 5h-3",
            "ios-phone-portrait": "M7 3h10v18h-10zM11 18h2",
            "ios-pricetags-outline": "M20 4v7l-9 9l-7 -7l9 -9zM16 7.5h0.5v0.5h-0.5z",
            "ios-refresh": "M19 13a7 7 0 1 1 -7 -7h2M11.5 3l3 3l-3 3",
            "ios-remove-circle-outline": ring + "M7.5 12h9",
            "ios-trash-circle": ring + "M8 9h8M10.5 9v-1.5h3v1.5M9 9l0.5 7.5h5l0.5 -7.5",
            "ios-trash-outline": "M5 7h14M9.5 7v-3h5v3M6.5 7l1 13h9l1 -13",
            "ios-undo-outline": "M9 5l-5 5l5 5M4 10h10a5 5 0 0 1 0 10h-2"
        }[name] || "";
    }

    onNameChanged: requestPaint()
    onColorChanged: requestPaint()
    onPaint: {
        const pen = getContext("2d");
        pen.reset();
        pen.scale(width / 24, height / 24);
        pen.strokeStyle = color;
        pen.lineWidth = Math.max(0.8, 40 / width);
        pen.lineCap = "round";
        pen.lineJoin = "round";
        pen.path = outline();
        pen.stroke();
    }
}
