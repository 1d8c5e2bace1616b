import QtQuick 2.15
import QtTest 1.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0
import org.asteroid.utils 1.0
import "../../qml" as Shopper
import "../../qml/desktop"

// A watch-sized window that runs a root Item on real files in a scratch folder. Any warning
// fails the test that caused it.
TestCase {
    id: watch

    property url page: "../../qml/main.qml"
    property string language: "en"
    property bool asUser: false
    readonly property var app: loader.item
    // How often a swipe would have closed the app on a watch.
    property int closings: 0
    // Generous, because a passing test never waits for it.
    readonly property int patience: 20000

    // Starts the app, after writing the files of `lists`, which maps names to lines. It opens
    // the first of them.
    function launch(lists) {
        const names = Object.keys(lists || {});
        for (const name of names)
            put(name, lists[name]);
        Fixture.start(language, asUser);
        if (names.length > 0)
            verify(CurrentList.open(names[0]));
        loader.source = page;
        nextFrame();
    }

    function nextFrame() {
        Fixture.awaitFrame(watch);
        wait(0);
    }

    function quit() {
        // As the app hides its window: FlatMesh frees its material even while it is being drawn.
        if (app && Fixture.realControls) {
            loader.opacity = 0;
            nextFrame();
        }
        loader.source = "";
        loader.opacity = 1;
        wait(0);
        Fixture.stop();
        // A new process knows of no tap.
        Shopper.Taps.doubleTap.stop();
        Shopper.Taps.arriving.stop();
    }

    function restart() {
        quit();
        launch();
    }

    // Starts the app again after this many hours, by moving every stored time back.
    function comeBackAfter(hours) {
        quit();
        const aged = time => Math.abs(Number(time.slice(0, 10)) - Date.now() / 1000) > 1e7 ? time
            : String(Number(time) - hours * (time.length > 10 ? 3600000 : 3600));
        for (const file of ["settings.json", ".state/glances.json"].filter(file => Fixture.read(file)))
            verify(Fixture.write(file, Fixture.read(file).replace(/([:,])(\d{13}|\d{10})\b/g, (all, lead, time) => lead + aged(time))));
        launch();
    }

    // In place of Array.from, which Qt 5 gets wrong for a list from C++: see docs/reference/qml.md.
    function toArray(list) {
        return list.map(value => value);
    }

    function put(list, lines) {
        verify(Fixture.write(list + "-shopper.txt", lines.map(line => line + "\n").join("")));
    }

    // The lines of a list's file, sorted, once everything is saved.
    function saved(list) {
        Fixture.flush();
        return Fixture.read(list + "-shopper.txt").split("\n").filter(line => line).sort();
    }

    function listFiles() {
        Fixture.flush();
        return toArray(Fixture.files("")).filter(name => name.endsWith("-shopper.txt"));
    }

    // FlatModel in short: "#2 Dairy" for a header, "Milk" for an item, "+Milk" for a ticked one.
    function rows() {
        return Fixture.rows(FlatModel).map(row => row.type === "item"
            ? (row.checked ? "+" : "") + row.name : "#" + row.sortNum + " " + row.name);
    }

    // Waits for `actual()` to equal `expected`.
    function eventually(actual, expected) {
        const deadline = Date.now() + patience;
        while (JSON.stringify(actual()) !== JSON.stringify(expected) && Date.now() < deadline)
            wait(10);
        compare(actual(), expected);
    }

    // A ListView keeps delegates for reuse, which it does not draw but which say they are visible.
    function isSpare(item) {
        const view = item.parent.parent;
        return view && view.reuseItems && item.parent === view.contentItem && item !== view.headerItem
            && item !== view.footerItem && view.itemAt(item.x + 1, item.y + 1) !== item;
    }

    // The visible items below `root` that pass `test`.
    function descendants(root, test) {
        let found = [];
        for (let i = 0; i < root.children.length; i++) {
            const child = root.children[i];
            if (child.visible && !isSpare(child))
                found = found.concat(test(child) ? [child] : [], descendants(child, test));
        }
        return found;
    }

    function rect(item) {
        return item.mapToItem(watch, 0, 0, item.width, item.height);
    }

    function middle(item) {
        return item.mapToItem(watch, item.width / 2, item.height / 2);
    }

    // Two warnings that the real controls give whatever the page does: Qt's keyboard has syntax
    // that Qt deprecates, and the nightly's gestures look for Wayland.
    function isForeign(warning) {
        return Fixture.realControls && /VirtualKeyboard.*onFoo|Failed to create wl_display/.test(warning);
    }

    function init() {
        language = "en";
        asUser = false;
        closings = 0;
        Fixture.reset();
    }

    function cleanup() {
        quit();
        compare(toArray(Fixture.takeWarnings()).filter(warning => !isForeign(warning)), []);
    }

    width: Fixture.screen.width
    height: Fixture.screen.height
    visible: true
    when: windowShown
    Component.onCompleted: {
        Fixture.checkModel(FlatModel);
        Fixture.checkModel(ListsModel);
    }

    Loader {
        id: loader

        anchors.fill: parent
        focus: true
    }

    Strips {
        anchors.fill: parent
        share: DeviceSpecs.borderGestureWidth
        keepsLeft: !watch.app || !watch.app.overridesSystemGestures
        drawn: Fixture.drawsStrips
        onClosed: watch.closings++
    }
}
