use super::{import, report};

#[test]
fn the_stamp_of_a_copied_message_is_dropped() {
    for stamp in [
        "[04/02/2026, 17:41:09] +44 7700 900123: ",
        "\u{200E}[04.02.26, 17:41:09] Mama: ",
        "[2/4/26, 5:41:09\u{202F}PM] ~\u{202F}Me: ",
        "[04/02 à 17:41] Moi\u{A0}: ",
        "[17:41, 4.2.2026] Ich: ",
        "[4/2, 5:41 p. m.] Yo: ",
        "04/02/2026, 17:41 - Me: ",
        "04.02.26, 5:41 nachm. - Ich: ",
        "2026-02-04 17:41 - Jag: ",
        "4.2.2026 klo 17.41 - Minä: ",
        "[2026-02-04 17:41] Me: ",
        "Я, [04.02.2026 17:41]\n",
        "Me, [4 Feb 2026 at 17:41:09]:\n",
        "> Me:\n",
        "Me, [2/4/2026 5:42 PM]\n[In reply to You]\n",
        "Me (04.02.2026 17:41): ",
    ] {
        let chat = format!("{stamp}cat litter\n{stamp}- 2 mangoes\ncouscous\n{stamp}~Tea~");
        let items = import("chat.txt", chat).unwrap();
        assert_eq!(
            items,
            ["-cat litter", "-2 mangoes", "-couscous", "+Tea"],
            "{stamp}"
        );
    }
}

#[test]
fn a_chats_notices_are_reported_and_are_no_items() {
    let chat = "4/2/26, 17:40 - Messages are encrypted.\n4/2/26, 17:41 - Me: <Media omitted>\n\
        4/2/26, 17:42 - Me: Tea <This message was edited>\n4/2/26, 17:43 - Me: This message was deleted\n";
    assert_eq!(import("chat.txt", chat).unwrap(), ["-Tea"]);
    assert_eq!(
        report(chat),
        [
            "text",
            "line 1: 4/2/26, 17:40 - Messages are encrypted.",
            "line 2: 4/2/26, 17:41 - Me: <Media omitted>",
            "line 4: 4/2/26, 17:43 - Me: This message was deleted",
            "the times and senders of chat messages",
        ]
    );
}

#[test]
fn a_time_in_a_heading_is_no_stamp() {
    let page = "# Week\n## Party — 4.2.26 17h30\n- Ice";
    assert_eq!(import("a.md", page).unwrap(), ["-Party — 4.2.26 17h30|Ice"]);
}

#[test]
fn a_time_in_an_item_is_no_stamp() {
    for text in [
        "[10:30] collect the cake",
        "4/2/26 10:30 - collect the cake",
        "10:30 - cake",
    ] {
        assert_eq!(import("a.txt", text).unwrap(), [format!("-{text}")]);
    }
}
