import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0
import org.asteroid.utils 1.0
import "../../qml" as Shopper

// A tour of every page in every language: nothing is cut off, and text stands out. With
// SHOPPER_PICTURES set to a folder, it leaves a picture of each stop there.
AppCase {
    readonly property var samples: ({
        en: { list: "Weekly", other: "Barbecue", keys: "to", items: ["-Produce:6 Apples", "+Produce:Bananas", "-Dairy:2 l Milk (lactose free)", "+Bakery:Bread"] },
        de: { list: "Wocheneinkauf", other: "Grillabend", keys: "to", items: ["-Produce:6 Äpfel", "+Produce:Bananen", "-Dairy:2 l Milch (laktosefrei)", "+Bakery:Brot"] },
        fr: { list: "Semaine", other: "Pique-nique", keys: "to", items: ["-Produce:6 Abricots", "+Produce:Bananes", "-Dairy:2 l Lait (sans lactose)", "+Bakery:Pain"] },
        es: { list: "Semana", other: "Barbacoa", keys: "to", items: ["-Produce:6 Manzanas", "+Produce:Plátanos", "-Dairy:2 l Leche (sin lactosa)", "+Bakery:Pan"] },
        it: { list: "Settimana", other: "Grigliata", keys: "po", items: ["-Produce:6 Arance", "+Produce:Banane", "-Dairy:2 l Latte (senza lattosio)", "+Bakery:Pane"] },
        nl: { list: "Weekend", other: "Barbecue", keys: "to", items: ["-Produce:6 Appels", "+Produce:Bananen", "-Dairy:2 l Melk (lactosevrij)", "+Bakery:Brood"] },
        pl: { list: "Na tydzień", other: "Grill", keys: "po", items: ["-Produce:6 Jabłka", "+Produce:Ogórki", "-Dairy:2 l Mleko (bez laktozy)", "+Bakery:Chleb"] },
        pt: { list: "Semana", other: "Churrasco", keys: "to", items: ["-Produce:6 Ameixas", "+Produce:Bananas", "-Dairy:2 l Leite (sem lactose)", "+Bakery:Pão"] },
        ru: { list: "На неделю", other: "Dacha", keys: "по", items: ["-Produce:2 кг Картошка", "+Produce:Яблоки", "-Dairy:2 л Молоко (без лактозы)", "+Bakery:Хлеб"] },
        sv: { list: "Veckan", other: "Grillfest", keys: "to", items: ["-Produce:6 Apelsiner", "+Produce:Bananer", "-Dairy:2 l Mjölk (laktosfri)", "+Bakery:Bröd"] },
        cs: { list: "Na týden", other: "Piknik", keys: "po", items: ["-Produce:6 Jablka", "+Produce:Okurky", "-Dairy:2 l Mléko (bez laktózy)", "+Bakery:Chléb"] },
        da: { list: "Ugen", other: "Grillfest", keys: "to", items: ["-Produce:6 Appelsiner", "+Produce:Bananer", "-Dairy:2 l Mælk (laktosefri)", "+Bakery:Brød"] },
        el: { list: "Εβδομάδα", other: "Picnic", keys: "πα", items: ["-Produce:6 Αχλάδια", "+Produce:Μπανάνες", "-Dairy:2 l Γάλα (χωρίς λακτόζη)", "+Bakery:Ψωμί"] },
        fi: { list: "Viikko", other: "Grillaus", keys: "to", items: ["-Produce:6 Appelsiinit", "+Produce:Banaanit", "-Dairy:2 l Maito (laktoositon)", "+Bakery:Leipä"] },
        he: { list: "שבועי", other: "Mangal", keys: "חל", items: ["-Produce:6 אגסים", "+Produce:בננות", "-Dairy:2 ליטר חלב (בלי לקטוז)", "+Bakery:לחם"] },
        hu: { list: "Heti", other: "Grill", keys: "pa", items: ["-Produce:6 Alma", "+Produce:Banán", "-Dairy:2 l Tej (laktózmentes)", "+Bakery:Kenyér"] },
        nb: { list: "Uka", other: "Grillfest", keys: "to", items: ["-Produce:6 Appelsiner", "+Produce:Bananer", "-Dairy:2 l Melk (laktosefri)", "+Bakery:Brød"] },
        ro: { list: "Săptămâna", other: "Picnic", keys: "ca", items: ["-Produce:6 Ardei", "+Produce:Banane", "-Dairy:2 l Lapte (fără lactoză)", "+Bakery:Pâine"] },
        tr: { list: "Haftalık", other: "Mangal", keys: "do", items: ["-Produce:6 Elma", "+Produce:Muz", "-Dairy:2 l Süt (laktozsuz)", "+Bakery:Ekmek"] },
        uk: { list: "На тиждень", other: "Dacha", keys: "по", items: ["-Produce:2 кг Картопля", "+Produce:Яблука", "-Dairy:2 л Молоко (без лактози)", "+Bakery:Хліб"] }
    })
    property var faults: []

    function checkLabel(label, stop) {
        if (label.truncated || label.contentWidth > label.width + 1)
            faults.push(`${stop}: "${label.text}" is shortened`);
        else if (!isOnGlass(ink(label)))
            faults.push(`${stop}: "${label.text}" is off the glass`);
    }

    // No text that shows lies under a button, a notice or other text, wherever it is on the screen.
    function checkNothingIsCovered(stop) {
        const isShown = item => !item || item.opacity > 0 && isShown(item.parent);
        const layer = all("remorse")[0] || all("textEntry")[0] || topPage();
        const labels = labelsOf(layer).filter(label => isShown(label) && ink(label).right > 0 && ink(label).left < width);
        const boxes = labels.map(label => unclipped(ink(label), label));
        const buttons = layer === topPage() ? covers().concat(all("confirm"), all("cancel"), all("back")) : [];
        labels.forEach((label, at) => {
            // A notice takes the title's place.
            const isInTitle = label.parent.objectName === "title";
            const over = buttons.filter(item => item !== label.parent && !(item.objectName === "noticePanel" && isInTitle));
            if (over.map(rect).concat(boxes.slice(at + 1)).some(box => overlap(box, boxes[at])))
                faults.push(`${stop}: "${label.text}" is covered`);
        });
    }

    // The part of a target that gets presses. Only the keys lie above the swipe that goes back.
    function liveArea(target) {
        const box = rect(target);
        const strip = DeviceSpecs.borderGestureWidth * width;
        const isKey = all("keyPad").some(pad => descendants(pad, item => item === target).length > 0);
        const [left, top] = [Math.max(box.x, isKey ? 0 : strip), Math.max(box.y, strip)];
        return Qt.rect(left, top, box.right - left, box.bottom - top);
    }

    // Checks what is on screen. Rows pass the edge of a round screen as they scroll, so of a list
    // that is the rows from its top to near the bottom, and at its end all of them.
    function stop(name) {
        wait(350);
        Fixture.photograph(app, language + "-" + name);
        const list = all("list")[0];
        const scrolling = list ? descendants(list, () => true) : [];
        const lowest = pageName() === "ShoppingListPage" ? 0.84 : 0.7;
        const counts = item => {
            const at = middle(item);
            const isBelowTop = at.y > Math.max(rect(list || app).y + 0.08 * height, (DeviceSpecs.borderGestureWidth + 0.03) * width);
            const isAboveBottom = at.y < lowest * Math.min(width, height) || list && list.atYEnd;
            return at.x > 0 && at.x < width && (!scrolling.includes(item) || isBelowTop && isAboveBottom);
        };
        checkNothingIsCovered(name);
        const shown = descendants(navigator, counts).concat(descendants(topPage(), counts));
        shown.filter(item => item.truncated !== undefined && item.text).forEach(label => checkLabel(label, name));
        const hasLongRows = Preferences.familiarKeys || /\S{8}/.test(Suggestions.keyLayers(false)[0]);
        for (const target of shown.filter(item => item.pressAndHoldInterval !== undefined && item.objectName)) {
            const live = liveArea(target);
            const at = middle(target);
            // Up to twelve letters share a row in a long alphabet or a familiar layout.
            const narrowest = target.objectName === "key" && hasLongRows ? 0.07 * width : 0.105 * height;
            // A header is slim on purpose, and as wide as a row.
            const slimmest = (target.objectName === "header" ? 0.06 : 0.104) * height;
            if (!onGlass(at.x, at.y, -0.04 * width) || live.width < narrowest || live.height < slimmest || at.x < live.x || at.y < live.y)
                faults.push(`${name}: ${target.objectName} ${target.text || ""} is hard to hit`);
        }
        for (const tick of shown.filter(item => item.objectName === "tick")) {
            if (liveArea(tick).width < tick.width - 0.01)
                faults.push(`${name}: a tick lies in the strip at the left`);
        }
    }

    function stopAtEachRow(name) {
        for (let turn = 0, before = NaN; the("list").contentY !== before; turn++) {
            stop(name + (turn > 0 ? "-" + turn : ""));
            before = the("list").contentY;
            crown(2.5);
        }
    }

    function stopAtEachPage(name) {
        for (let index = 0; index < the("pages").count; index++) {
            if (index > 0)
                nextPage();
            stop(name + "-" + index);
        }
    }

    function luminance(color) {
        const linear = part => part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
        return 0.2126 * linear(color.r) + 0.7152 * linear(color.g) + 0.0722 * linear(color.b);
    }

    function verifyContrast(text, background, what) {
        const [dark, light] = Array.of(luminance(text), luminance(background)).sort((a, b) => a - b);
        verify((light + 0.05) / (dark + 0.05) >= 4.5, `${what}: ${text} on ${background}`);
    }

    name: "Look"

    function test_nothing_is_cut_off_data() {
        return (Fixture.languages ? Fixture.languages.split(",") : Object.keys(samples)).map(code => ({ tag: code }));
    }

    function test_nothing_is_cut_off(data) {
        const sample = samples[data.tag];
        language = data.tag;
        faults = [];
        launch({ [sample.list]: sample.items, [sample.other]: ["+a", "+b", "-c"] });

        stopAtEachRow("list");
        tap("checkAll");
        stop("unchecking");
        sitOutRemorse();
        stop("undo");
        tap("notice");
        tap("addItem");
        stop("add");
        tap(all("usual")[0]);
        stop("added");
        tap(all("usual")[0]);
        tap("write");
        // The test's keyboard has only Latin letters.
        the("input").insert(0, sample.keys);
        stop("write");
        Preferences.useKeys = true;
        for (let layer = 0; layer < the("keyPad").layers.length; layer++) {
            stop("keys-" + layer);
            tap("layerKey");
        }
        Preferences.familiarKeys = true;
        stop("familiar");
        Preferences.familiarKeys = false;
        tap(all("suggestion").find(chip => chip.index === 0));
        stop("keys-added");
        tap("takeBack");
        press(Qt.Key_Escape);
        tap(all("usual")[1]);
        swipeBack();
        stop("undo-add");
        tap("notice");
        navigator.notices.show({ text: qsTrId("id-undo-kept").arg(Fixture.rows(FlatModel)[1].label) });
        stop("undo-kept");
        navigator.notices.dismiss();

        hold(row(Fixture.rows(FlatModel)[1].name));
        tap("amountField");
        stop("amount");
        tap("back");
        stopAtEachPage("item");
        tap("delete");
        stop("remorse");
        tap(the("remorse"));
        eventually(() => shows("remorse"), false);
        tap("cancel");
        tap(row(Categories.names[0]));
        stop("folded");
        hold(row(Categories.names[0]));
        stopAtEachPage("category");
        tap("cancel");

        openMenu();
        stopAtEachRow("menu");
        tap("settings");
        stopAtEachRow("settings");
        tap("categories");
        stopAtEachRow("categories");
        swipeBack();
        tap("language");
        stop("language");
        swipeBack();
        tap("sharing");
        stopAtEachRow("unlinked");
        swipeBack();
        swipeBack();
        swipeBack();

        openManager();
        stopAtEachRow("hauls");
        tap("freshHaul");
        type(sample.other + "/");
        stop("name");
        press(Qt.Key_Return);
        stop("refused");
        writeName(sample.other + " 2");
        stop("empty");

        Fixture.flush();
        verify(Fixture.setWritable("", false));
        verify(FlatModel.add("x", ""));
        the("problem");
        stop("unsaved");
        verify(Fixture.setWritable("", true));
        eventually(() => Status.saveProblem, "");
        verify(Fixture.writeBytes("Photo-shopper.txt", "\u0089PNG\u0000\u0000\u0001"));
        openManager();
        row("Photo");
        stop("unreadable-haul");
        tap(row("Photo"));
        stop("unreadable");
        openManager();
        tap(row(qsTrId("id-list-starter")));
        crown(100);
        stop("demo");

        compare(faults, []);
    }

    function test_prices_and_the_offer_of_a_route_fit_data() {
        return test_nothing_is_cut_off_data();
    }

    function test_prices_and_the_offer_of_a_route_fit(data) {
        const sample = samples[data.tag];
        language = data.tag;
        faults = [];
        launch({ [sample.list]: sample.items });
        const items = Fixture.rows(FlatModel).filter(row => row.type === "item");
        ["0.45", "1.99", "1.29"].forEach((price, at) => verify(FlatModel.setPrice(items[at].name, price)));

        stopAtEachRow("prices");
        hold(row(items[2].name));
        stop("priced-item");
        tap("priceField");
        stop("price");
        tap("back");
        tap("cancel");
        hold(row(items[0].name));
        tap("priceField");
        Array.from("12.34").forEach(key => tap("priceKey" + key));
        stop("price-choice");
        tap(shows("all") ? "all" : "confirm");
        verify(FlatModel.setPrice(items[2].name, "1234.56") && CurrentList.setAllChecked(false));
        stopAtEachRow("large-sums");
        items.reverse().forEach(item => tap(row(item.name)));
        the("notice");
        stop("offer");

        compare(faults, []);
    }

    function test_next_weeks_list_and_the_news_fit_data() {
        return test_nothing_is_cut_off_data();
    }

    function test_next_weeks_list_and_the_news_fit(data) {
        const sample = samples[data.tag];
        language = data.tag;
        faults = [];
        const open = sample.items.map(line => "-" + line.slice(1));
        const recipe = [open[0], open[2], open[3], "-Salt"];
        launch({ [sample.list]: sample.items.slice(1), [sample.other]: recipe });

        put(sample.list, sample.items);
        the("newsButton");
        stop("news");
        openManager();
        hold(row(sample.other));
        stop("reuse");
        tap("addToCurrent");
        stopAtEachRow("recipe");
        navigator.returnToList();
        settle();
        openMenu();
        tap("moveRest");
        stop("move-rest");
        tap("target");
        stop("moved");
        navigator.notices.dismiss();
        the("notice");
        stop("bought-offer");
        tap("notice");
        stop("bought");
        swipeBack();
        crown(100);
        stop("all-done");
        tap("addButton");
        stop("last-trip");
        tap("lastTrip");
        stop("review");

        compare(faults, []);
    }

    function test_the_first_start_fits_data() {
        return test_nothing_is_cut_off_data();
    }

    function test_the_first_start_fits(data) {
        language = data.tag;
        faults = [];
        launch();

        stop("first-start");
        navigator.notices.show({ text: qsTrId("id-bought-offer"), accept: () => {} });
        stop("bought-elsewhere");

        compare(faults, []);
    }

    function test_messages_fit_data() {
        return test_nothing_is_cut_off_data();
    }

    function test_messages_fit(data) {
        const sample = samples[data.tag];
        language = data.tag;
        faults = [];
        verify(Fixture.serveMessages(["Sam|" + sample.items[3].split(":")[1], "Kim|"]));
        launch({ [sample.list]: sample.items });

        navigator.open("MessagesPage", {});
        the("chat");
        settle();
        stop("messages");
        tap("chat");
        stop("message");
        swipeBack();
        tap("otherMessages");
        stopAtEachRow("all-messages");
        crown(-10);
        tap(all("chat")[1]);
        stop("empty-message");
        swipeBack();
        const body = `Please take the ${sample.items[0].split(" ").pop()} off the list. Zorblax`;
        navigator.open("ReviewPage", { title: "Sam", begin: review => review.ofMessage(body) });
        settle();
        stop("removal-offered");
        tap(all("usual")[0]);
        stop("removal");

        compare(faults, []);
    }

    function test_the_page_for_a_phone_fits_data() {
        return test_nothing_is_cut_off_data();
    }

    function test_the_page_for_a_phone_fits(data) {
        language = data.tag;
        faults = [];
        Fixture.setAddresses("none");
        launch({ [samples[data.tag].list]: samples[data.tag].items });

        navigator.open("PhonePage", {});
        settle();
        stop("no-network");
        // No private address is longer.
        Fixture.setAddresses("127.168.100.100");
        the("address");
        stop("code");
        labelsOf(the("address")).concat([the("standing")]).forEach(label => checkLabel(label, "code"));
        Fixture.setAddresses("rndis0=127.168.100.100");
        checkLabel(the("usb"), "usb");
        stop("usb");
        Fixture.setAddresses("127.168.100.100");
        the("qrCode");

        compare(faults, []);
    }

    function test_a_long_name_hides_neither_its_tick_nor_its_count() {
        const text = "Extra virgin olive oil from the little shop on the corner by the church";
        launch({ [text]: ["-2 x 750 ml " + text] });
        const item = row(text);

        Fixture.photograph(app, "long-item");
        const [tick, name, amount] = ["tick", "name", "amount"].map(name => rect(part(item, name)));
        verify(tick.right <= name.left && ink(part(item, "name")).bottom <= amount.top && amount.right < width);
        verify(!part(item, "amount").truncated);
        compare(the("title").detail, "1 left");
        openManager();
        const haul = row(text);
        Fixture.photograph(app, "long-haul");

        verify(rect(part(haul, "name")).right <= rect(part(haul, "count")).left);
        verify(rect(part(haul, "count")).right < width);
    }

    function test_a_note_is_a_smaller_line_below_the_name() {
        launch({ Weekly: ["-Yoghurt (lactose free)", "+2 Pesto (the green one)", "-Wholemeal sourdough (sliced, if they have it)"] });
        crown(0.5);
        wait(350);
        Fixture.photograph(app, "notes");

        for (const name of rows().map(text => text.replace("+", ""))) {
            const item = row(name);
            const [label, note] = [part(item, "name"), part(item, "note")];
            verify(note.font.pixelSize < label.font.pixelSize && !label.truncated, name);
            verify(ink(label).bottom <= ink(note).top && ink(note).bottom < rect(item).bottom, name);
            verifyContrast(note.color, Qt.tint(Shopper.AppStyle.centerColor, item.color), name);
        }
    }

    function test_the_title_is_one_line_once_scrolled_and_rows_end_below_it() {
        launch({ Weekly: Array.from({ length: 20 }, (_, n) => "-Dairy:Cheese n" + n) });
        verify(FlatModel.setPrice("Cheese n1", "2.50"));

        crown(1.2);

        const labels = labelsOf(the("title"));
        compare([labels.map(label => label.text), middle(labels[0]).y], [["20 left", "$0.00"], middle(labels[1]).y]);
        verify(labelsOf(the("list")).map(label => unclipped(ink(label), label)).every(box => box.top >= rect(the("title")).bottom));
    }

    function test_the_words_of_a_countdown_fit_inside_its_ring_data() {
        return test_nothing_is_cut_off_data();
    }

    function test_the_words_of_a_countdown_fit_inside_its_ring(data) {
        language = data.tag;
        launch();

        for (const id of ["id-deleting", "id-clearing", "id-unlinking", "id-forgetting"]) {
            navigator.countdown.start(qsTrId(id), () => {});
            nextFrame();
            // The real ring's inner radius is 36% of the screen, and the words reach to 18% above its middle.
            const label = labelsOf(the("remorse")).find(label => label.text === qsTrId(id));
            verify(Math.hypot(label.contentWidth / 2, 0.18 * width) < 0.36 * width, label.text);
            navigator.back();
        }
    }

    function test_the_tour_notices_text_under_a_button_and_beyond_the_glass() {
        launch({ Weekly: ["-Milk", "-Tea"] });
        faults = [];
        const [milk, tea] = [part(row("Milk"), "name"), part(row("Tea"), "name")];

        tea.parent.x += 0.62 * width;
        milk.x -= 0.25 * width;
        stop("spoilt");

        verify(faults.includes('spoilt: "Tea" is covered') && faults.includes('spoilt: "Milk" is off the glass'), faults.join());
    }

    function test_the_title_does_not_hide_the_totals() {
        launch({ Weekly: ["-Milk"] });
        verify(FlatModel.setPrice("Milk", "88.88"));
        const total = the("total");
        wait(350);
        const box = ink(total);

        const columns = Array.from({ length: Math.floor(box.width / 3) }, (_, n) => box.x + n);
        verify(columns.some(x => luminance(Fixture.colorAt(app, x, box.y + 0.3 * box.height)) > 0.3));
    }

    function test_four_whole_rows_show_in_the_middle_of_a_list() {
        launch({ Weekly: Array.from({ length: 20 }, (_, n) => "-Cheese n" + n) });
        const style = Shopper.AppStyle;

        crown(5.4);
        wait(350);
        Fixture.photograph(app, "four-rows");

        const [top, bottom] = [rect(the("title")).bottom, height];
        verify(all("item").filter(item => rect(item).y >= top && rect(item).bottom <= bottom).length >= 4);
        verify(style.rowHeight >= Math.round(0.17 * height) && style.rowFont >= Math.round(0.07 * Math.min(width, height)));
    }

    function test_the_menu_opens_from_anywhere_in_a_list() {
        launch({ Weekly: Array.from({ length: 20 }, (_, n) => "-Cheese n" + n) });

        for (const notches of [0, 6, 100]) {
            crown(notches);
            tap("menuButton");
            compare(pageName(), "ListMenuPage");
            swipeBack();
        }

        compare(closings, 0);
    }

    function test_the_strips_keep_presses_and_a_drag_from_one_closes_the_app() {
        launch({ Weekly: ["-Milk"] });

        mouseClick(app, 0.5 * width, 0.05 * width);
        mouseClick(app, 0.05 * width, middle(row("Milk")).y);
        settle();
        compare([pageName(), rows(), closings], ["ShoppingListPage", ["Milk"], 0]);

        swipe(0.02, 0.5, 0.7, 0.5);
        swipe(0.5, 0.02, 0.5, 0.7);
        compare(closings, 2);
    }

    function test_text_has_enough_contrast_on_every_colour() {
        launch({ Weekly: ["-Dairy:Milk", "+Dairy:Cream"] });
        const style = Shopper.AppStyle;

        for (const color of toArray(Categories.palette).concat([Categories.colorOf("unknown")])) {
            verify(Categories.save("Dairy", "Dairy", color, 2));
            for (const dimmed of [false, true]) {
                verify(CurrentList.setAllChecked(dimmed));
                const [header, item] = [row("Dairy"), row("Milk")];
                verifyContrast(part(header, "name").color, style.centerColor, "header " + color);
                verifyContrast(part(item, "name").color, Qt.tint(style.centerColor, item.color), "item");
            }
            verifyContrast(style.noteText, Qt.tint(style.backdrop(color), style.field), "dialog " + color);
            verifyContrast(style.outerColor, style.categoryText(color), "chosen " + color);
            verifyContrast(style.categoryText(color), Qt.tint(style.backdrop("#F5E642"), style.shade), "choice " + color);
        }
    }
}
