import QtQuick 2.15
import org.asteroid.shopper 1.0

// Hands the C++ Shopper's settings to the core, on the first start alone.
//
//     Upgrade {}
WatchOnly {
    file: "OldSettings"

    Component.onCompleted: {
        if (!Upgrader.isPending())
            return;
        wanted = true;
        const old = object || { lists: "", lastList: "", categories: "" };
        Upgrader.finish(old.lists, old.lastList, old.categories);
        wanted = false;
    }
}
