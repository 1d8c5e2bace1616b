import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// What a glance at the list shows, and what the app does while nobody touches it.
AppCase {
    // An item counts if all of its row is between the title and the bottom, nothing lies over it, and
    // its tick and all its text are on the glass.
    function isWhole(item, top, above) {
        const box = rect(item);
        const tick = part(item, "tick");
        return box.top >= top && box.bottom <= height
            && !above.some(cover => overlap(cover, box))
            && onGlass(middle(tick).x, middle(tick).y, -tick.width / 2)
            && labelsOf(item).every(label => !label.truncated && isOnGlass(ink(label)));
    }

    // Over every fourth pixel of scrolling, from the title to the end of the footer.
    function averageGlance() {
        const list = the("list");
        const [title, above] = [the("title"), covers().map(rect)];
        const counts = [];
        for (let before = NaN; list.contentY !== before; list.scrollTo(list.contentY + 4)) {
            before = list.contentY;
            list.forceLayout();
            counts.push(descendants(list, item => item.objectName === "item" && isWhole(item, rect(title).bottom, above)).length);
        }
        verify(list.atYEnd && counts.length > 300);
        return counts.reduce((sum, count) => sum + count) / counts.length;
    }

    name: "Glance"

    function test_a_glance_shows_over_three_items_of_the_starter_pack_data() {
        return [{ tag: "plain" }, { tag: "with prices and a link", priced: true, linked: true }];
    }

    function test_a_glance_shows_over_three_items_of_the_starter_pack(data) {
        if (width !== 400 || height !== 400)
            skip("The figure is for a round screen of 400 pixels.");
        launch();
        if (data.priced)
            Fixture.rows(FlatModel).filter(row => row.type === "item").forEach(row => verify(FlatModel.setPrice(row.name, "12.99")));
        if (data.linked) {
            // Nothing listens on this port of the machine itself.
            const remote = { name: "Home", address: "http://127.0.0.1:1/", server: { kind: "homeAssistant", entity: "todo.home", hasDescriptions: false } };
            verify(Fixture.write("sharing/default/link.json", JSON.stringify({ version: 1, remote: remote, authority: null })));
            CurrentList.reload();
            the("syncMark");
        }

        const average = averageGlance();

        console.info("items in a glance:", average.toFixed(2));
        verify(average >= 3.2, "a glance shows " + average);
    }

    function background() {
        return descendants(app, item => item.parent === app && "animated" in item)[0];
    }

    // docs/dev/testing.md says how to run this with a dirty heap, which the real background needs.
    function test_the_background_is_whole_and_the_same_at_every_start() {
        const looks = [];
        for (let start = 0; start < 6; start++) {
            launch({ Weekly: [] });
            app.pages.visible = false;
            eventually(() => [background().animated, background().opacity], [false, 1]);
            settle();
            const shares = [[0.5, 0.5], [0.3, 0.3], [0.7, 0.3], [0.3, 0.7], [0.7, 0.7], [0.5, 0.12], [0.88, 0.5]];
            looks.push(shares.map(([x, y]) => Fixture.colorAt(app, x * app.width, y * app.height).g));
            quit();
        }

        // Each mesh of a process has facets of its own, so the shades only agree roughly.
        for (const look of looks)
            verify(look.every((green, at) => green > 0.05 && green < 0.22 && Math.abs(green - looks[0][at]) < 0.06), JSON.stringify(looks));
    }

    function test_no_frame_is_drawn_at_rest_data() {
        return [{ tag: "list", open: () => tap(row("Apples")) }, { tag: "keys", open: openNewItem },
                { tag: "dialog", open: () => hold(row("Apples")) }];
    }

    function test_no_frame_is_drawn_at_rest(data) {
        launch();
        data.open();
        const frames = createTemporaryQmlObject(`import QtQuick 2.15; import QtQuick.Window 2.15; import QtTest 1.15
            SignalSpy { target: Window.window; signalName: "afterAnimating" }`, app);

        eventually(() => background().animated, false);
        // The hints at the edges move for a moment after a page has opened.
        eventually(() => {
            frames.clear();
            wait(1000);
            return frames.count;
        }, 0);
    }
}
