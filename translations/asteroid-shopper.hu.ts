<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hu" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Bevásárlás</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Zöldségek</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Tejtermék</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Hús és hal</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Pékáru</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Mirelit</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Kamra</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Italok</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Háztartás</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Nasi</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Baba, állat</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Alma, Sárgarépa</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Tej, Vaj</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Csirkemell, Sonka</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kenyér, Kifli</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Jégkrém, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Olívaolaj, Rizs</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Ásványvíz, Narancslé</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Szivacs, Vécépapír</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Csoki, Ropi</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Macskaeledel, Pelenka</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Kezdőcsomag</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Bevásárlás</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Új tétel</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Sorrend</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Kész</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Minden kipipálva.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Összes lista</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Mennyiség</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Kategóriák</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Kategória</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Mind kipipálása</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Kipipáltak törlése</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Lista ürítése</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Ürítés</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Szín</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Törlés</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Törlés</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Ez egy minta. Ürítsd ki, vagy kezdj új listát.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>%2: %1 kipipálva</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>%2: %1 törölve</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Törölve: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Lista törölve: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>%2: %1 besorolva</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>%1 áthelyezve ide: %2</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>%2: %1 visszatéve</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>A lista üres.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>A fájl másolása még tart.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>A kategória már nincs meg.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>A tárhely megtelt.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>A fájl nem UTF-8 szöveg.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Mentsd UTF-8 kódolással.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>A fájl 4 MiB-nál nagyobb.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Egy tétel 2000 karakternél hosszabb.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>A fájlban 50 000-nél több tétel van.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>A tétel már nincs meg.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Egy listára 50 000 tétel és 4 MiB fér.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>A lista már nincs meg.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>A névben tiltott karakter van.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>A névben nem lehet kettőspont.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>A név nem kezdődhet ponttal.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Előbb írj be nevet.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>A név 200 bájtnál hosszabb.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Ez a név fenntartott.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>A névben nem lehet /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Ez a név foglalt.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Hiba: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Nincs jogosultság.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>A tárhely csak olvasható.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>A sérült beállítások alaphelyzetbe álltak. A listáid megvannak.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>A beállítások újabb verzióból valók. A módosítások nem maradnak meg.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Ez nem ár.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Néhány ár nem olvasható.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Az árak újabb verzióból valók, nem módosíthatók.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Nem fér el több ár.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>A név 2000 karakternél hosszabb.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Tételek besorolása</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Elfelejtés</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Új lista</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Kézírás</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Kipipáltak rejtése</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>A tételek maradnak.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Kijelző ébren</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Másik listára</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Listáim</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Név</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Új kategória</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Nincs</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Nincs mentve</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Nincs mentve. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Több nem sorolható be.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Saját sorrend ezen a listán</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Útvonal tanulása</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Rendezés az utad szerint?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Még %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Mégse: koppints</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Pipák törlése</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Visszavonás</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Írj a billentyűzeten</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Valami más…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Írj ide</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Jegyzet</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Ár</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Kipipálva: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Kategória törölve</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Érvénytelen beállítás, kimarad: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Ez már nem vonható vissza.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Belső hiba történt.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>A fájl más formátumú. Így hozhatod be: „shopper import”.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Megosztás</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Naprakész</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Függő változások</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Szinkronhiba</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Utolsó szinkron: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Szinkron most</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Leválasztás</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Leválasztás</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Nincs kapcsolat. Szinkronizál, ha eléri a szervert.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>A szerver hibásan válaszolt.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Hibás token vagy jelszó. Kapcsold össze újra a listát.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>A lista már nincs a szerveren.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>A szerver már nem ezen a címen van. Kapcsold össze újra a listát.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>A szerver tanúsítványa nem megbízható. Kapcsold össze újra, --ca opcióval.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>A tanúsítvány lejárt. Ellenőrizd az órán az időt.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>A szerver elutasított egy változást.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Beállítások</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Felírva: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Mint legutóbb</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Tételei ide</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>%1 új</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>%2: %1 felírva</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Nincs új tétel</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Üzenetből</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Üzenetek</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Más üzenetek</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Felírás (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Az üzenet eltűnik innen, ha a telefonon elolvasod vagy elveted.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Az óra nem adta át az üzeneteket.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Az üzenet szöveg nélkül jött. Ez történik, ha „&amp;” van benne.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Nincs benne vennivaló.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>A telefon levághatta az utolsó tételt.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Felírás</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Javaslatok</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Beillesztés</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Másolás</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Másolva</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Módosítás</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Bezárás</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Mentés</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Lista, üzenet vagy recept</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Vagy válassz fájlt</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Olvasás üzenetként</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Kimaradt</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Túl nagy. A korlát 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Az óra nem válaszol. Amit itt teszel, megvárja.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Az óra nem ezt a címet mutatja. Olvasd be újra a kódját.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Túl sok hibás cím. Zárd be a kódot az órán, és nyisd meg újra.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Kapcsold össze a listát egy Home Assistant- vagy CalDAV-listával (pl. Nextcloud).</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>A szerver címe</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Felhasználónév (Home Assistanthoz nem kell)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Alkalmazásjelszó vagy token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>További opciók</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Saját hitelesítő (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>A http az otthoni hálózaton kívül is mehet</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>A szerver listája</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Listák keresése</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Összekapcsolás</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Összekapcsolva</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Írás telefonon</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Kapcsolás telefonon</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Oszd meg a listát Home Assistanttal vagy Nextclouddal.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Olvasd be telefonnal</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Csatlakozva</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Változás: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Csatlakoztasd az órát a telefon Wi-Fi-jére vagy számítógéphez.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>A szerkesztés tíz tétlen perc után véget ért.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Újrakezdés</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Módosítva: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Visszatéve: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Ár: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Lista lecserélve: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Marad, mert változott: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Néhány változást nem sikerült menteni, ezek elvesztek.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Ez a recept nem olvasható. Illeszd be a hozzávalókat.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>A fájl sérült vagy csonka a(z) %1. sornál.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>A fájlban nincs lista.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Már kipipálva, de újra kell</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Árak</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Mennyiségek összeadása, mint receptnél</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>%1. sor</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>„%1” oszlop</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>„%1” mező</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>További értékek: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Olvashatatlan ár: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Nem egyező összeg: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>A linkek címei</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>A feladatok dátuma és prioritása</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Címkék és további kategóriák</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>A tételek körüli szöveg</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Tétel nélküli mennyiség, jegyzet vagy ár</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Túl hosszú jegyzetek</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Az üzenetek ideje és feladója</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Bízom benne</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Nincs kapcsolat. Csak a saját hálózatodban bízz meg.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Ezen az órán csak az inet csoport használhat hálózatot. Futtasd rootként: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Ez az USB-cím számítógéphez való. Telefonhoz tedd az órát a Wi-Fi-jére.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Kipipálod a máshol megvetteket?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Pipa itt is: %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Kipipálás (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 a kosárban</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>%1 kimaradt</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>A kosárban</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Már a listán</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Volt: %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Saját lista</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Minta</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>A lista neve</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Pipák törlése</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Maradék átvitele</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>/ db</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>mind: %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Az oldalon nincs receptadat. Illeszd be a hozzávalókat.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Az árak másképp is érthetők. Ez érvényes: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Az üzenet szerint nem kell: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Nem kell. Törlöd?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Törölve lesz</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Ez is tétel?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Módosítás (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Új cím</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Nyisd meg újra a kódot az órán, és olvasd be. Ha az új oldal nem ajánlja fel, ami itt vár, írd be alább a címét.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Folytatás</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Elvetés</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Még nincs az órán: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Visszavonva: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Függő változás: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Várakozás…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Törlés</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Átnevezés</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Lista törlése</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Egy fenti sorba beszámítva</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Besorolatlan</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Már nem kell</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Elfelejtés</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Összesen %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Ár nélkül: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Felírás ide: %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Válassz…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Mégse</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Szerver lekérdezése…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Az órára kerül: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>A szerverre kerül: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Újrakapcsolás</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Leállítod a megosztást? A tételek mindkét helyen megmaradnak.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>%1 is ahhoz a listához kapcsolódik, így a két lista megkapná egymás tételeit.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>A két lista már össze van kapcsolva, így a kapcsolat csak megújul.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Összekapcsoláshoz az óra kódjával vagy USB-n nyisd meg az oldalt. A begépelt címből hiányzik a kulcs, amely Wi-Fi-n elrejti a jelszavad.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Ezen a Wi-Fi-n bárki beléphet az órára, és kiolvashatja a jelszavad. Előbb futtasd az órán rootként: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Az óra nem éri el a szervert. Ellenőrizd a címet.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>A szerver elutasította a felhasználónevet, a jelszót vagy a tokent.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Azon a címen nincs ilyen teendőlista. Előbb hozd létre a szerveren.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Ez nem Home Assistant. Más szerverhez add meg a felhasználónevet.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Ott sem Home Assistant, sem CalDAV-szerver nem válaszol. Ellenőrizd a címet, és hogy https:// áll-e az elején.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Ez a cím nem használható. Így írd: https://cloud.example.org. Az otthoni hálózaton kívül a http-t a További opciók alatt kell engedélyezni.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Ez a felhasználó nem módosíthatja a listát. Kérj jogot a tulajdonosától.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>A kapcsolat nem ismeri ezt a hálózatot. Ha a sajátod, jelöld megbízhatónak az óra Megosztás oldalán.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>A szerver tanúsítványa nem megbízható. Add meg a saját hitelesítődet a További opciók alatt.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Az óra nem tudta olvasni vagy menteni a kapcsolat adatait.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Vásárlás nyelve</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Mint az órán</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>%1: írj a telefonon</translation>
    </message>
</context>
</TS>
