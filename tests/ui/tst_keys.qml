import QtQuick 2.15
import org.asteroid.shopper 1.0

// The keys in each layout and language, under a finger that slips.
AppCase {
    function openKeys() {
        launch({ Weekly: [] });
        Preferences.useKeys = true;
        openNewItem();
    }

    function key(letter) {
        return all("key").find(key => key.text.toLowerCase() === letter);
    }

    // Aims at a letter, and lands so many keys to the right of its middle and below it.
    function slip(letter, right, down) {
        const aim = key(letter);
        const at = aim.mapToItem(app, (0.5 + right) * aim.width, (0.5 + down) * aim.height);
        mouseClick(app, at.x, at.y);
        nextFrame();
    }

    function offered() {
        return toArray(all("suggestion")[0].parent.texts);
    }

    function topRow() {
        const keys = all("key");
        return keys.filter(key => key.y === keys[0].y).sort((a, b) => a.x - b.x).map(key => key.text).join("");
    }

    function changeLayout() {
        tap("layerKey");
        tap(all("key").find(key => key.small));
    }

    name: "Keys"

    // Each name's second and fourth touches land just over the edge of their keys.
    function test_two_slips_in_five_letters_data() {
        return [{ tag: "alphabetical" }, { tag: "familiar" }];
    }

    function test_two_slips_in_five_letters(data) {
        openKeys();
        if (data.tag === "familiar")
            changeLayout();

        for (const name of ["Bananas", "Cheese", "Tomatoes", "Butter", "Coffee", "Potatoes", "Shampoo", "Onions"]) {
            const letters = name.toLowerCase().slice(0, 5);
            letters.split("").forEach((letter, at) => {
                const inwards = middle(key(letter)).x < width / 2 ? 1 : -1;
                slip(letter, inwards * (at % 2 ? 0.6 : 0.25), at % 2 ? 0.1 : -0.25);
            });

            verify(the("input").text.length === 5 && the("input").text.toLowerCase() !== letters, the("input").text);
            verify(offered().includes(name), name + " is among " + offered());
            the("input").clear();
        }
        for (const letter of "cucmu")
            slip(letter, -0.3, 0.3);
        tap(all("suggestion").find(item => item.text === "Cucumber"));
        compare(saved("Weekly"), ["-Produce:Cucumber"]);
    }

    function test_the_side_of_a_key_tells_what_was_meant() {
        openKeys();

        slip("l", 0.47, 0);
        slip("i", 0, 0);
        compare([the("input").text, offered()[0]], ["Li", "Milk"]);
        the("input").clear();
        slip("l", 0, 0);
        slip("i", 0, 0);

        verify(offered().every(text => text.startsWith("Li")), offered().join());
    }

    function test_what_was_typed_is_added_as_it_is() {
        openKeys();

        for (const letter of "mikl")
            slip(letter, 0.3, 0.3);
        verify(offered().includes("Milk"), offered().join());
        tap("doneKey");

        compare(saved("Weekly"), ["-Mikl"]);
    }

    function test_the_layout_that_people_know_is_kept_data() {
        return [{ tag: "en", first: "ABCDEFG", known: "QWERTYUIOP" }, { tag: "de", first: "ABCDEFG", known: "QWERTZUIOP" },
                { tag: "fr", first: "ABCDEFG", known: "AZERTYUIOP" }, { tag: "ru", first: "АБВГДЕЖЗИ", known: "ЙЦУКЕНГШЩЗХЪ" }];
    }

    function test_the_layout_that_people_know_is_kept(data) {
        language = data.tag;
        openKeys();
        compare(topRow(), data.first);

        changeLayout();
        restart();
        openNewItem();

        compare([topRow(), Preferences.familiarKeys], [data.known, true]);
        changeLayout();
        compare(topRow(), data.first);
    }

    function test_a_name_can_be_typed_in_its_own_letters_data() {
        return [{ tag: "ru", name: "Свёкла" }, { tag: "ru_RU", name: "Сок j7" }, { tag: "pl", name: "Żółć" },
                { tag: "sv", name: "Räksmörgås" }, { tag: "es", name: "Piñón" }, { tag: "pt", name: "Maçã" }];
    }

    function test_a_name_can_be_typed_in_its_own_letters(data) {
        language = data.tag;
        openKeys();

        for (const letter of data.name.toLowerCase()) {
            for (let turns = 0; letter !== " " && turns < 4 && !key(letter); turns++)
                tap("layerKey");
            tap(letter === " " ? "spaceKey" : key(letter));
        }

        compare(the("input").text, data.name);
    }
}
