import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.utils 1.0
import "../../qml" as Shopper

// A shopper's finger on the app. Every gesture is made of pointer events on the window, so it
// lands on whatever is topmost there.
WatchCase {
    id: finger

    readonly property var navigator: app ? findChild(app, "navigator") : null
    // Taps, long presses and swipes since the test began.
    property int touches: 0

    function topPage() {
        return navigator.page || findChild(app, "ShoppingListPage");
    }

    function pageName() {
        return topPage().objectName;
    }

    function settle() {
        eventually(() => navigator.shield.visible || navigator.closing || navigator.returning, false);
        const isMoving = item => item.moving === true;
        eventually(() => descendants(topPage(), isMoving).length, 0);
        nextFrame();
    }

    // Waits until a tap counts anywhere.
    function awaitRest() {
        eventually(() => Shopper.Taps.doubleTap.running || Shopper.Taps.arriving.running, false);
    }

    // The items with this objectName on the top page or above it, from top to bottom.
    function all(name) {
        const inView = item => item.objectName === name && Math.abs(middle(item).x - width / 2) <= width / 2;
        return descendants(navigator, inView).concat(descendants(topPage(), inView))
            .sort((a, b) => rect(a).y - rect(b).y);
    }

    function shows(name) {
        return all(name).length > 0;
    }

    function the(name) {
        eventually(() => name + " " + shows(name), name + " true");
        return all(name)[0];
    }

    function part(item, name) {
        return descendants(item, child => child.objectName === name)[0];
    }

    function onGlass(x, y, slack) {
        const inside = !DeviceSpecs.hasRoundScreen || Math.hypot(x - width / 2, y - width / 2) <= width / 2 + slack;
        return inside && x >= -slack && x <= width + slack && y >= -slack && y <= height + slack;
    }

    // Where a label has ink: its lines, less the room that a font keeps above and below.
    function ink(label) {
        const share = { [Text.AlignLeft]: 0, [Text.AlignHCenter]: 0.5, [Text.AlignRight]: 1 }[label.horizontalAlignment];
        const spare = Math.min(0.25 * label.font.pixelSize, 0.2 * label.contentHeight);
        return label.mapToItem(app, share * (label.width - label.contentWidth), (label.height - label.contentHeight) / 2 + spare,
                               label.contentWidth, label.contentHeight - 2 * spare);
    }

    // The corners of a rectangle are all on the glass.
    function isOnGlass(box) {
        return Array.of(box.left, box.right).every(x => onGlass(x, box.top, 1) && onGlass(x, box.bottom, 1));
    }

    function labelsOf(root) {
        return descendants(root, item => item.truncated !== undefined && item.text);
    }

    // What lies above the pages: buttons at the rim, and a notice. A button counts with all the room that takes its taps.
    function covers() {
        return Array.of("addButton", "menuButton", "newsButton", "notice", "noticePanel").reduce((found, name) => found.concat(all(name)), []);
    }

    function overlap(a, b) {
        return Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    }

    // The part of a rectangle that the clipping of an item's ancestors leaves.
    function unclipped(box, item) {
        for (let above = item.parent; above; above = above.parent) {
            const frame = above.clip ? rect(above) : box;
            const [top, bottom] = [Math.max(box.top, frame.top), Math.min(box.bottom, frame.bottom)];
            box = Qt.rect(box.x, top, box.width, Math.max(0, bottom - top));
        }
        return box;
    }

    function crown(notches) {
        mouseWheel(finger, 0, 0, 0, -120 * notches);
        nextFrame();
    }

    // Turns the crown until `find()` gives an item in the middle of the screen, or as near to
    // it as the list goes.
    function scrollTo(find) {
        const list = all("list")[0];
        const isClear = item => item && Math.abs(middle(item).y - height / 2) < 0.25 * height;
        if (!list || isClear(find()))
            return find();
        if (!find())
            crown(-1000);
        for (let before = NaN; list.contentY !== before && !isClear(find());) {
            before = list.contentY;
            crown(find() && middle(find()).y < height / 2 ? -1 : 1);
        }
        return find();
    }

    // The row of an item, a header, a list or a usual item.
    function row(text) {
        const rowsHere = () => ["item", "header", "haul", "usual"].reduce((found, name) => found.concat(all(name)), []);
        const found = scrollTo(() => rowsHere().find(item => (item.title || item.name || item.text) === text));
        verify(found, "there is a row for " + text);
        return found;
    }

    // A control by its objectName, scrolled into view if it is in a list.
    function control(name) {
        const here = all(name)[0];
        const list = all("list")[0];
        if (here && !(list && descendants(list, item => item === here).length > 0))
            return here;
        return scrollTo(() => all(name)[0]) || the(name);
    }

    function touch(target) {
        const item = typeof target === "string" ? control(target) : target;
        // A person sees what is there before they aim at it.
        eventually(() => navigator.shield.visible || Shopper.Taps.isTooSoon(item, item.width / 2, item.height / 2, item.repeats === true), false);
        const at = middle(item);
        touches++;
        mousePress(finger, at.x, at.y);
        return at;
    }

    // `target` is an item, or the objectName of one.
    function tap(target) {
        const at = touch(target);
        mouseRelease(finger, at.x, at.y);
        settle();
    }

    // A jolt: the finger lands a second time on whatever is there by then.
    function doubleTap(target, pause) {
        const at = touch(target);
        mouseRelease(finger, at.x, at.y);
        const start = Date.now();
        if (pause)
            wait(pause);
        // On a machine that has stalled, it would be a tap of its own.
        if (Date.now() - start < pause + 150)
            mouseClick(finger, at.x + 2, at.y + 3);
        settle();
    }

    function hold(target) {
        const at = touch(target);
        wait(700);
        // On a busy machine the timer may be due but not yet served.
        wait(0);
        mouseRelease(finger, at.x, at.y);
        settle();
    }

    // Drags between two places, given as shares of the screen, and keeps the finger down.
    function drag(fromX, fromY, toX, toY) {
        const steps = 12;
        touches++;
        mousePress(finger, fromX * width, fromY * height);
        for (let step = 1; step <= steps + 2; step++) {
            const share = Math.min(1, step / steps);
            mouseMove(finger, (fromX + (toX - fromX) * share) * width, (fromY + (toY - fromY) * share) * height, 16);
        }
    }

    function swipe(fromX, fromY, toX, toY) {
        drag(fromX, fromY, toX, toY);
        mouseRelease(finger, toX * width, toY * height, Qt.LeftButton, Qt.NoModifier, 120);
        settle();
    }

    function swipeBack() {
        const leaving = navigator.page;
        swipe(0.02, 0.5, 0.7, 0.5);
        eventually(() => navigator.page === leaving, false);
        settle();
    }

    function openManager() {
        swipe(0.98, 0.5, 0.4, 0.5);
        compare(pageName(), "AllListsPage");
    }

    function openMenu() {
        tap("menuButton");
        compare(pageName(), "ListMenuPage");
    }

    function openSettings() {
        openMenu();
        tap("settings");
        compare(pageName(), "SettingsPage");
    }

    // Flips a switch of the settings, and returns to the list.
    function flip(option) {
        openSettings();
        tap(option);
        swipeBack();
        swipeBack();
    }

    function nextPage() {
        const view = the("pages");
        swipe(0.85, 0.3, 0.15, 0.3);
        eventually(() => Math.round(view.contentX - view.originX), view.currentIndex * width);
    }

    // Swipes through a dialog to the page with this title.
    function turnTo(title) {
        for (let left = the("pages").count; left > 1 && the("title").text !== title; left--)
            nextPage();
        compare(the("title").text, title);
    }

    // Taps a category or a list in the open dialog.
    function choose(text) {
        tap(scrollTo(() => all("choice").find(choice => choice.text === text)));
        compare(the("chooser").text, text);
    }

    // Replaces the text in the open text entry, from a keyboard.
    function type(text) {
        const input = the("input");
        eventually(() => input.activeFocus, true);
        input.selectAll();
        keyClick(Qt.Key_Delete);
        for (const letter of text)
            keyClick(letter);
        compare(input.text, text);
    }

    function press(key) {
        keyClick(key);
        settle();
    }

    // Types a name into the open dialog, and returns to its pages.
    function writeName(text) {
        if (!shows("textEntry"))
            tap("nameField");
        type(text);
        closeEntry();
    }

    // The tick of the keys or of the writing pad.
    function tapDone() {
        if (shows("keyPad")) {
            tap("doneKey");
        } else {
            const pad = the("writingPad");
            eventually(() => pad.raised, true);
            tap(descendants(pad, item => item.iconName === "ios-checkmark-circle-outline")[0]);
        }
    }

    function closeEntry() {
        tapDone();
        eventually(() => shows("textEntry"), false);
    }

    function openNewItem() {
        tap(shows("addButton") ? "addButton" : "addItem");
        tap("write");
        the("textEntry");
    }

    // Adds an item from the list screen, and returns there.
    function addItem(text) {
        openNewItem();
        type(text);
        press(Qt.Key_Return);
        press(Qt.Key_Return);
        compare(pageName(), "ShoppingListPage");
    }

    function sitOutRemorse() {
        the("remorse");
        eventually(() => shows("remorse"), false);
        wait(50);
        settle();
    }

    // Deletes what a long press on the row opens.
    function remove(text) {
        hold(row(text));
        turnTo(qsTrId("id-delete"));
        tap("delete");
        sitOutRemorse();
    }

    function moveItem(text, listTitle) {
        hold(row(text));
        turnTo(qsTrId("id-move-to-haul"));
        choose(listTitle);
        tap("confirm");
    }

    function noticeText() {
        return the("noticePanel").parent.text;
    }

    function dismissProblem() {
        eventually(() => the("problem").enabled, true);
        tap("problem");
    }
}
