use shopper_core::format::ReadError;

use super::{import, import_as, read};

#[test]
fn a_woefe_list_keeps_its_ticks_and_amounts() {
    let file = "[ Market ]\n\nMilk\nBananas #\nJuice #2 l\n// Eggs #12\nNote: a bag\nC# book\n";
    assert_eq!(
        import("Market.lst", file).unwrap(),
        [
            "-Milk",
            "-Bananas",
            "-2 l Juice",
            "+12 Eggs",
            "-Note: a bag",
            "-C# book"
        ]
    );
}

#[test]
fn todo_txt_loses_its_bookkeeping_and_keeps_its_words() {
    let file = "(A) 2026-03-01 Leeks +produce due:2026-03-04\nx 2026-03-02 2026-03-01 Rye pri:B\n\
        xylitol\nx Tea @market\nX-ray film\nSize:large bags\n";
    assert_eq!(
        import("todo.txt", file).unwrap(),
        [
            "-produce|Leeks",
            "+Rye",
            "-xylitol",
            "+Tea @market",
            "-X-ray film",
            "-Size:large bags"
        ]
    );
}

#[test]
fn a_checklist_that_is_called_todo_txt_is_a_text_list() {
    assert_eq!(
        import("todo.txt", "- [x] Shed:Pegs\n- x ray\n").unwrap(),
        ["+Shed|Pegs", "-x ray"]
    );
}

#[test]
fn a_text_list_is_not_mistaken_for_another_format() {
    for file in [
        "milk, fresh\nbread, sliced\n",
        "milk,fresh\nbread,sliced\n",
        "Milk 1,5%\nCream 3,5%\n",
        "limes, 3\neggs, 6\n",
        "food, for the cat\nlitter\n",
        "- name, category\n- tags, done\n",
        "[produce]\nleeks\n[dairy]\nmilk #2\n",
        "## name, category\ntags, done\n",
        "[x] Rye\n[ ] Tea\n",
        "[] Rye\n[] Tea\n",
        "[2026]\nTea\n",
        "[\"Best\" shop]\nTea\n",
        "{maybe} Tea\n",
        "x 2 eggs\nTea\n",
        "-,text,category\n",
        "Milk\nRye\nname, title\nitems, amount\n",
    ] {
        assert_eq!(import_as(None, file).unwrap(), read(file), "{file}");
    }
}

#[test]
fn a_web_page_is_refused() {
    assert_eq!(
        import("a.html", "<!DOCTYPE html>\n<li>Tea</li>"),
        Err(ReadError::NoRecipe)
    );
}
