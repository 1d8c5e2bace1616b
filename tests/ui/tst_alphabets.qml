import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// Every language of AsteroidOS can be written, with touches on keys that are large enough.
AppCase {
    readonly property string latin: "the quick brown fox jumps over a lazy dog "
    readonly property string devanagari: "अआइईउऊऋएऐओऔऑ कखगघङचछजझञटठडढणतथदधनपफबभमयरलवशषसह काकिकीकुकूकृकेकैकोकौकॉकंकँकःक्ष"
    readonly property string persian: "آابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی ءأؤئ تخم\u200cمرغ"
    readonly property string russian: "съешь же ещё этих мягких французских булок, да выпей чаю"
    readonly property string spanish: "benjamín pidió kiwi y fresa, noé, sin vergüenza, el más exquisito champaña del menú"
    readonly property string portuguese: latin + "áâãàçéêíóôõú"
    // A pangram or the whole alphabet.
    readonly property var texts: ({
        ar: "ابتثجحخدذرزسشصضطظعغفقكلمنهوي ءآأإؤئةى خُبز", ast: spanish + " ḥḷ", az: "abcçdeəfgğhxıijkqlmnoöprsştuüvyz",
        bqi: persian + " ۆۊێ", ca: latin + "àçéèíïòóúü col·lecció", ckb: "ئابپتجچحخدرڕزژسشعغفڤقکگلڵمنهھەوۆیێ",
        cs: latin + "příliš žluťoučký kůň úpěl ďábelské ódy", da: latin + "æøåé", de_DE: latin + "äöüß",
        el: "ξεσκεπάζω την ψυχοφθόρα βδελυγμία έήύώ ϊϋΐΰ ς", en_GB: latin, eo: latin + "eĥoŝanĝo ĉiuĵaŭde", es: spanish, es_AR: spanish,
        fa: persian, fi: latin + "åäöšž", fr: latin + "àâæçéèêëîïôœùûüÿ", gl: latin + "áéíóúüïñ",
        he: "אבגדהוזחטיכךלמםנןסעפףצץקרשת צ'יפס", hi: devanagari + " प्याज़", hr: latin + "čćđšž", hu: latin + "árvíztűrő tükörfúrógép",
        ia: latin, id: latin, isv: latin + "čěšž åćďđėęľńȯŕśťųź", it: latin + "àèéìòù", ka: "აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰ",
        kab: latin + "čḍɛǧɣḥṛṣṭẓ", lb: latin + "äéëèöü", lt: latin + "ąčęėįšųūž", mr: devanagari + " केळी ॲ कॅ ऱ्या", ms: latin,
        nb_NO: latin + "æøåéô", nl_BE: latin + "éëèïöü", nl_NL: latin + "éëèïöü", pl: latin + "zażółć gęślą jaźń",
        pt: portuguese, pt_BR: portuguese, pt_PT: portuguese, ro: latin + "ăâîșț", ru: russian, ru_UA: russian,
        rue: "абвгґдеєёжзіїиыйклмнопрстуфхцчшщюяьъ", sk: latin + "áäčďéíĺľňóôŕšťúýž", sv: latin + "åäöé",
        ta: "அஆஇஈஉஊஎஏஐஒஓஔஃ கஙசஞடணதநபமயரலவழளறனஜஷஸஹ காகிகீகுகூகெகேகைகொகோகௌக்",
        te: "అఆఇఈఉఊఋఎఏఐఒఓఔ కఖగఘఙచఛజఝఞటఠడఢణతథదధనపఫబభమయరఱలళవశషసహ కాకికీకుకూకృకెకేకైకొకోకౌకంకఃక్",
        th_TH: "กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮ กะกักากำกิกีกึกืกุกูเแโใไก็ก่ก้ก๊ก๋ก์ๆฯๅ",
        tr: "pijamalı hasta yağız şoföre çabucak güvendi âîû", uk: "фабрикуймо гідність, лящім їжею, ґав хапаймо, з'єднавці чаш",
        vi_VN: "aăâbcdđeêghiklmnoôơpqrstuưvxy sữa gạo bánh mì phở rượu"
    })

    function openKeys(locale) {
        language = locale;
        launch({ Weekly: [] });
        Preferences.useKeys = true;
        openNewItem();
    }

    // Types with one touch for each key, and as many on the layer key as it takes to get there.
    function spell(text) {
        const [pad, layerKey, spaceKey] = [the("keyPad"), the("layerKey"), the("spaceKey")];
        const keys = Array.from({ length: pad.children.length }, (_, at) => pad.children[at]).filter(item => item.objectName === "key");
        const find = letter => keys.find(key => key.visible && key.plain === letter);
        const click = key => {
            // No key was smaller when only ten languages had keys.
            verify(key.width >= 0.079 * width && key.height >= 0.104 * height, key.text + " is large enough");
            mouseClick(app, middle(key).x, middle(key).y);
        };
        const offered = toArray(Suggestions.keyLayers(Preferences.familiarKeys)).join("");
        // A Vietnamese tone is a key of its own.
        const parts = letter => offered.includes(letter) || letter < "\u0080" ? [letter] : withoutTone(letter);
        awaitRest();
        for (const letter of text.split("").reduce((all, letter) => all.concat(parts(letter)), [])) {
            for (let turns = 0; letter !== " " && !find(letter); turns++) {
                verify(turns < pad.layers.length, "there is a key for " + letter);
                click(layerKey);
            }
            click(letter === " " ? spaceKey : find(letter));
        }
    }

    function withoutTone(letter) {
        const tone = /[\u0300\u0301\u0303\u0309\u0323]/;
        const apart = letter.normalize("NFD");
        return [apart.replace(tone, "").normalize("NFC")].concat(apart.match(tone) || []);
    }

    name: "Alphabets"

    function test_every_letter_can_be_typed_in_both_layouts_data() {
        return Object.keys(texts).map(locale => ({ tag: locale }));
    }

    function test_every_letter_can_be_typed_in_both_layouts(data) {
        openKeys(data.tag);

        for (const familiar of [false, true]) {
            Preferences.familiarKeys = familiar;
            // The digit keeps the first letter small.
            the("input").text = "1";
            spell(texts[data.tag]);
            compare(the("input").text, "1" + texts[data.tag].normalize("NFC"));
        }
    }

    function test_a_name_starts_with_the_right_capital_data() {
        return Array.of(["tr", "incir", "İncir"], ["tr", "ıspanak", "Ispanak"], ["az", "ilan", "İlan"], ["en", "ice", "Ice"],
                        ["el", "άνηθος", "Άνηθος"], ["ka", "რძე", "რძე"], ["vi", "ớt", "Ớt"], ["uk", "їжа", "Їжа"])
            .map(([locale, typed, name]) => ({ tag: name, locale: locale, typed: typed }));
    }

    function test_a_name_starts_with_the_right_capital(data) {
        openKeys(data.locale);

        spell(data.typed);
        tap("doneKey");

        compare(rows().filter(text => !text.startsWith("#")), [data.tag]);
    }

    function test_a_language_that_keys_cannot_write_leads_to_the_phone_data() {
        return [{ tag: "ja_JP", name: "日本語" }, { tag: "ko", name: "한국어" }, { tag: "zh_Hans", name: "中文" }, { tag: "zh_Hant", name: "中文" }];
    }

    function test_a_language_that_keys_cannot_write_leads_to_the_phone(data) {
        Fixture.setAddresses("none");
        openKeys(data.tag);
        compare(the("onPhone").text, `Write ${data.name} on your phone`);
        Fixture.photograph(app, data.tag + "-keys");

        spell("a");
        verify(!shows("onPhone"));
        the("input").clear();
        tap("onPhone");

        compare(pageName(), "PhonePage");
    }

    // With SHOPPER_PICTURES set, this leaves a picture of each layer.
    function test_every_layer_shows_all_its_keys_data() {
        return Array.of("el", "uk", "he", "ar", "hi", "th", "vi", "ta").map(locale => ({ tag: locale }));
    }

    function test_every_layer_shows_all_its_keys(data) {
        openKeys(data.tag);
        const given = toArray(Suggestions.keyLayers(false));
        let shown = "";

        for (let layer = 0; layer <= given.length; layer++) {
            Fixture.photograph(app, data.tag + "-layer-" + layer);
            shown += all("key").filter(key => isOnGlass(Qt.rect(middle(key).x, middle(key).y, 0, 0))).map(key => key.plain).join("");
            tap("layerKey");
        }

        compare(given.join("").split("").filter(key => key !== " " && !shown.includes(key)), []);
        compare(the("keyPad").layerIndex, 0);
    }
}
