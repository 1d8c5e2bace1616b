import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// Takes the pictures of the README and the guide. It runs only when it is named:
//
//     SHOPPER_SCREEN=240 SHOPPER_PICTURES=/tmp/pictures scripts/test-ui pictures.qml
AppCase {
    readonly property var prices: ({
        "Apples": "0.45", "Bananas": "1.20", "Tomatoes": "1.85", "Cheddar": "3.10", "Milk (semi-skimmed)": "1.45", "Yoghurt": "0.95",
        "Chicken thighs": "4.25", "Sourdough": "2.60", "Peas": "1.30", "Pasta": "0.89", "Coffee": "4.75", "Toilet paper": "3.50"
    })

    function shoot(name) {
        wait(400);
        Fixture.photograph(app, name);
    }

    function launchWeekly() {
        language = "en_GB";
        launch({
            Weekly: ["-Produce:6 Apples", "+Produce:Bananas", "-Produce:Tomatoes", "+Dairy:Cheddar", "-Dairy:2 l Milk (semi-skimmed)",
                     "-Dairy:4 Yoghurt", "-Meat & Fish:Chicken thighs", "-Bakery:Sourdough", "-Frozen:Peas", "-Pantry:2 Pasta",
                     "-Drinks:Coffee", "-Household:Toilet paper", "-Birthday card"],
            Barbecue: ["+Charcoal", "+Buns", "-Sausages"], Chemist: ["-Plasters"]
        });
        Preferences.useKeys = true;
    }

    function launchPriced() {
        launchWeekly();
        Object.keys(prices).forEach(name => verify(FlatModel.setPrice(name, prices[name])));
    }

    name: "Pictures"

    function test_shopping() {
        launchPriced();
        shoot("list");
        tap(row("Produce"));
        crown(-100);
        shoot("folded");
        tap(row("Produce"));
        Preferences.hideChecked = true;
        tap(row("Apples"));
        crown(0.6);
        shoot("undo");
    }

    function test_adding() {
        launchPriced();
        tap("addButton");
        tap(all("usual")[1]);
        shoot("added");
        tap("write");
        type("Cu");
        shoot("keys");
        type("Brocoli");
        tapDone();
        shoot("spelling");
    }

    function test_editing() {
        launchPriced();
        hold(row("Milk (semi-skimmed)"));
        shoot("item");
        tap("priceField");
        shoot("price");
        tap("back");
        nextPage();
        shoot("item-category");
        nextPage();
        nextPage();
        tap("delete");
        shoot("remorse");
    }

    function test_a_price_for_several() {
        launchPriced();
        hold(row("Apples"));
        tap("priceField");
        Array.from("1.80").forEach(key => tap("priceKey" + key));
        shoot("price-choice");
    }

    function test_languages() {
        launchWeekly();
        openSettings();
        tap("language");
        shoot("language");
        Preferences.language = "el";
        navigator.returnToList();
        settle();
        openNewItem();
        the("input").insert(0, "Ντο");
        shoot("greek");
    }

    function test_hebrew() {
        language = "he";
        launch({ "שבועי": ["-Produce:2 ק\"ג עגבניות", "+Produce:תפוחים", "-Dairy:חלב 3% (בלי לקטוז)", "-Bakery:לחם"] });
        shoot("hebrew");
    }

    function test_the_menu() {
        launchPriced();
        openMenu();
        shoot("menu");
        tap("settings");
        shoot("settings");
        tap("categories");
        shoot("categories");
    }

    function test_next_week() {
        launchWeekly();
        put("Weekly", saved("Weekly").concat(["-Produce:2 Avocados", "-Household:Bin bags"]));
        the("newsButton");
        shoot("news");
        openManager();
        hold(row("Barbecue"));
        shoot("reuse");
        tap("cancel");
        swipeBack();
        verify(CurrentList.setAllChecked(true));
        crown(-100);
        row("Birthday card");
        crown(1.3);
        shoot("all-done");
        verify(CurrentList.clearChecked());
        tap("addButton");
        shoot("last-trip");
        tap("lastTrip");
        tap(all("usual")[1]);
        shoot("review");
    }

    function test_two_shops() {
        language = "en_GB";
        launch({ Weekly: ["-Dairy:Milk", "-Produce:Leeks", "-Produce:Rhubarb"], Market: ["-Dairy:Milk", "-Produce:Plums"] });
        tap(row("Milk"));
        openMenu();
        tap("moveRest");
        shoot("move-rest");
        tap("target");
        eventually(noticeText, "Check off on Market too?");
        shoot("bought");
    }

    function test_the_first_start() {
        launch();
        shoot("first-start");
    }

    function test_messages() {
        verify(Fixture.serveMessages(["Home|Can you get milk, eggs and 2 avocados please?", "Family|we're out of coffee", "Work|Running late"]));
        launchWeekly();
        tap("addButton");
        tap(the("fromMessage"));
        the("chat");
        shoot("messages");
        tap("chat");
        shoot("message");
    }

    function test_the_code() {
        launchWeekly();
        openMenu();
        tap("editOnPhone");
        the("address");
        shoot("code");
    }

    function test_the_route() {
        launch({ Weekly: ["-Produce:6 Apples", "-Dairy:Milk", "-Bakery:Sourdough"] });
        Array.of("Sourdough", "Milk", "Apples").forEach(item => tap(row(item)));
        crown(-100);
        the("notice");
        shoot("route");
    }

    function test_trouble() {
        verify(Fixture.writeBytes("Photo-shopper.txt", "\u0089PNG\u0000\u0000\u0001"));
        launchWeekly();
        openManager();
        row("Photo");
        shoot("unreadable-haul");
        swipeBack();
        Fixture.flush();
        verify(Fixture.setWritable("", false));
        tap(row("Apples"));
        the("problem");
        shoot("unsaved");
        verify(Fixture.setWritable("", true));
    }
}
