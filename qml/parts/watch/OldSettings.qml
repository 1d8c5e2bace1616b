import QtQuick 2.15
import Nemo.Configuration 1.0

// The three dconf strings of the C++ Shopper.
Item {
    readonly property string lists: listsValue.value || ""
    readonly property string lastList: lastListValue.value || ""
    readonly property string categories: categoriesValue.value || ""

    ConfigurationValue {
        id: listsValue

        key: "/asteroid/apps/shopper/lists"
    }

    ConfigurationValue {
        id: lastListValue

        key: "/asteroid/apps/shopper/lastList"
    }

    ConfigurationValue {
        id: categoriesValue

        key: "/asteroid/apps/shopper/categories"
    }
}
