pragma Singleton
import QtQuick 2.15
import org.asteroid.desktop 1.0

// Percentages of the screen's width, height and shorter side. A flat tire counts as screen.
QtObject {
    function w(percent: real): real {
        return Imitated.width * percent / 100;
    }

    function h(percent: real): real {
        return (Imitated.height + Imitated.flatTire) * percent / 100;
    }

    function l(percent: real): real {
        return Math.min(w(percent), h(percent));
    }
}
