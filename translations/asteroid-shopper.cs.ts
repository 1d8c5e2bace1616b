<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Ovoce a zelenina</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Mléčné</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Maso a ryby</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Pečivo</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Mražené</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Trvanlivé</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Nápoje</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Domácnost</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Mlsání</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Děti a zvířata</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Jablka, Mrkev</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Máslo, Mléko</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kuře, Losos</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Chleba, Rohlíky</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Pizza, Zmrzlina</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Olivový olej, Rýže</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Džus, Voda</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Houbičky, Toaletní papír</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Čokoláda, Popcorn</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Granule pro kočky, Pleny</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Na začátek</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Nákup</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Přidat</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Pořadí uliček</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Hotovo</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Vše je odškrtnuto.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Všechny seznamy</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Množství</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Kategorie</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Odškrtnout vše</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Smazat odškrtnuté</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Vyprázdnit seznam</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Mazání</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Barva</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Smazat</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Mazání</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Toto je ukázka. Smažte ji, nebo začněte nový seznam.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>%2: odškrtnuto %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>%2: smazáno %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Smazáno: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Seznam smazán: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>%2: zařazeno %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Přesunuto do %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>%2: odznačeno %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Seznam je prázdný.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Soubor se ještě kopíruje.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Kategorie už neexistuje.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Úložiště je plné.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Soubor není text v UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Uložte soubor v UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Soubor má přes 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Položka má přes 2 000 znaků.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Soubor má přes 50 000 položek.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Položka tu už není.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Seznam pojme 50 000 položek a 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Seznam už neexistuje.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Název obsahuje nepovolený znak.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Název nesmí mít dvojtečku.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Název nesmí začínat tečkou.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Nejdřív napište název.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Název má přes 200 bajtů.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Název je vyhrazený.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Název nesmí obsahovat /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Název je obsazený.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Chyba: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Přístup odepřen.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Úložiště je jen ke čtení.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Nastavení bylo poškozené a vrátilo se na výchozí. Seznamy jsou v pořádku.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Nastavení je z novějšího Shopperu. Změny se neuloží.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>To není cena.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Některé ceny nešlo načíst.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Ceny jsou z novějšího Shopperu a nelze je měnit.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Na další ceny není místo.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Název má přes 2 000 znaků.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Zařadit nezařazené</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Zapomínám</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Nový seznam</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Psaní rukou</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Skrýt odškrtnuté</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Položky zůstanou.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Nezhasínat displej</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Přesunout do</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Moje seznamy</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Název</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Nová kategorie</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Žádná</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Neuloženo</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Neuloženo. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Nic dalšího nešlo zařadit.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Pořadí uliček jen pro tento seznam</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Učit se mou trasu</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Řadit uličky podle trasy?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Zbývá: %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Klepnutím zrušíte</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Odznačit vše</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Zpět</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Pište na klávesnici</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Něco jiného…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Klepněte a pište</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Poznámka</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Cena</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Odškrtnuto: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Kategorie smazána</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Neplatné nastavení se ignoruje: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>To už nelze vrátit.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>V Shopperu nastala chyba.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Soubor má jiný formát. Načtěte ho přes „shopper import“.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Sdílení</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Aktuální</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Změny čekají</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Chyba spojení</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Naposledy %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Aktualizovat</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Odpojit</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Odpojování</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Offline. Aktualizuje se, až bude server dostupný.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Server neodpověděl správně.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token nebo heslo neplatí. Propojte seznam znovu.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Server už tento seznam nemá.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Server už na této adrese není. Propojte seznam znovu.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Certifikát serveru není důvěryhodný. Propojte seznam znovu s --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Certifikát neplatí. Zkontrolujte čas v hodinkách.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Server nepřijal změnu.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Nastavení</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Přidáno: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Jako minule</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Přidat položky do</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Nové: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>%2: přidáno %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Nic nového k přidání</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Ze zprávy</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Zprávy</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Další zprávy</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Přidat (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Zpráva odsud zmizí, jakmile ji v telefonu přečtete nebo zavřete.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Hodinky zprávy neposkytly.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Zpráva přišla bez textu, jak se stává, když obsahuje „&amp;“.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Není v ní nic ke koupi.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Telefon možná zkrátil poslední položku.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Přidat</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Návrhy</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Vložit</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Kopírovat</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Zkopírováno</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Upravit</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Uložit</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Seznam, zpráva nebo recept</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Nebo vyberte soubor</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Číst jako zprávu z chatu</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Vynecháno</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>To je příliš velké. Limit je 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Hodinky neodpovídají. Vaše změny na ně počkají.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Tuto adresu hodinky neukazují. Naskenujte kód znovu.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Příliš mnoho chybných adres. Zavřete kód na hodinkách a znovu ho otevřete.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Propojte tento seznam se seznamem v Home Assistantu nebo na serveru CalDAV, třeba Nextcloudu.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Adresa serveru</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Uživatel (ne pro Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Heslo aplikace nebo token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Další volby</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Vlastní certifikační autorita (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Povolit http mimo domácí síť</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Seznam na serveru</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Najít seznamy</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Propojit</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Propojeno</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Upravit v mobilu</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Propojit v mobilu</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Sdílejte seznam přes Home Assistant nebo Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Naskenujte mobilem</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Připojeno</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Změny: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Připojte hodinky k Wi-Fi telefonu nebo k počítači.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Úpravy skončily po deseti minutách nečinnosti.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Začít znovu</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Změněno: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Odznačeno: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Cena: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Seznam nahrazen: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Ponecháno kvůli novější změně: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Některé změny nešlo uložit a jsou ztraceny.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Takový recept nelze načíst. Vložte jeho suroviny.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Soubor je poškozený nebo končí na řádku %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>V souboru není žádný seznam položek.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Už odškrtnuto a znovu potřeba</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Ceny</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Sčítat množství jako u receptu</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Řádek %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Sloupec „%1“</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Pole „%1“</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Další hodnoty: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Nečitelná cena: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Součet, který nesedí: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Adresy odkazů</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Termíny a priority úkolů</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Štítky a další kategorie</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Text kolem položek</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Množství, poznámky či ceny bez položky</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Příliš dlouhé poznámky</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Časy a odesílatelé zpráv</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Důvěřovat síti</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Offline. Důvěřujte jen své vlastní síti.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Síť tu smí používat jen skupina inet. Jako root spusťte: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Tato adresa USB je pro počítač. Pro telefon připojte hodinky k jeho Wi-Fi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Odškrtnout, co se koupilo jinde?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Odškrtnout i v %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Odškrtnout (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>V košíku: %1</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Vynecháno: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>V košíku</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Už je v seznamu</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Dříve %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Začít vlastní</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Ukázka</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Název seznamu</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Odznačování</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Přesunout zbytek</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>za kus</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>za %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Stránka nemá data receptu. Vložte jeho suroviny.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Ceny lze číst i jinak. Použito: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Podle zprávy není potřeba: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Netřeba. Odebrat?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Bude odebráno</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Také položka?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Změnit (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Nová adresa</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Znovu zobrazte kód na hodinkách a naskenujte ho. Pokud nová stránka nenabídne, co tu čeká, vložte níže její adresu.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Pokračovat</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Zahodit</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Ještě není v hodinkách: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Vráceno: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Čekající změny: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Čekám…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Přejmenovat</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Smazat seznam</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Započteno v řádku výše</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Bez uličky</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Už není potřeba</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Zapomenout</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Celkem %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Bez ceny: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Přidat do %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Vybrat…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Ptám se serveru…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Hodinky dostanou: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Server dostane: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Propojit znovu</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Přestat sdílet seznam? Položky zůstanou na obou stranách.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>S tím seznamem je propojen i %1, takže by si oba seznamy předávaly položky.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Tyto seznamy už propojené jsou, propojení se jen obnoví.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Pro propojení otevřete stránku naskenováním kódu z hodinek nebo přes USB. Ručně zadané adrese chybí klíč, který na Wi-Fi skryje heslo.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Kdokoli na této Wi-Fi se může přihlásit k hodinkám a přečíst vaše heslo. Nejdřív na nich jako root spusťte: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Hodinky se k serveru nedostanou. Zkontrolujte adresu.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Server odmítl jméno, heslo nebo token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Na té adrese takový seznam úkolů není. Nejdřív ho na serveru vytvořte.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>To není Home Assistant. U jiných serverů vyplňte uživatele.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Neodpovídá tam Home Assistant ani server CalDAV. Zkontrolujte adresu a zda začíná https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Adresu nelze použít. Pište ji jako https://cloud.example.org. Mimo domácí síť je nutné povolit http v části Další volby.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Tento uživatel nesmí seznam měnit. Požádejte vlastníka o povolení úprav.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Propojení tuto síť nezná. Pokud je vaše, potvrďte ji v hodinkách na stránce Sdílení.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Certifikát serveru není důvěryhodný. Zadejte vlastní autoritu v části Další volby.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Hodinky nemohly načíst nebo uložit data propojení.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Jazyk nákupů</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Jako v hodinkách</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>%1: pište v mobilu</translation>
    </message>
</context>
</TS>
