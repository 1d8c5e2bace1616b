<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Inköpslista</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Frukt &amp; grönt</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Mejeri</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Kött &amp; fisk</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Bröd</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Fryst</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Skafferi</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Dryck</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Hem &amp; hygien</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Godis &amp; snacks</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Barn &amp; djur</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Morötter, Äpplen</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Mjölk, Smör</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Köttbullar, Lax</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kanelbullar, Knäckebröd</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Glass, Ärtor</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Havregryn, Pasta</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Juice, Kaffe</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Diskmedel, Toapapper</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Chips, Choklad</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Blöjor, Kattmat</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Startlista</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Inköp</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Lägg till vara</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Ordning i butiken</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Allt klart</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Allt är avbockat.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Alla mina listor</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Mängd</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Kategorier</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Kategori</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Bocka av allt</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Rensa avbockade</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Töm listan</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Rensar</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Färg</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Ta bort</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Tar bort</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Det här är ett exempel. Töm det eller skapa en ny lista.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Avbockat på %2: %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>Rensat från %2: %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Borttaget: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Lista borttagen: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>Sorterat på %2: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Flyttat till %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Avmarkerat på %2: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Listan är tom.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Filen kopieras fortfarande.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Kategorin finns inte längre.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Lagringen är full.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Filen är inte UTF-8-text.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Spara filen som UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Filen är större än 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>En vara har över 2 000 tecken.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Filen har över 50 000 varor.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Varan finns inte kvar.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>En lista rymmer 50 000 varor och 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Listan finns inte längre.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Namnet har ett otillåtet tecken.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Namnet får inte innehålla kolon.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Namnet får inte börja med punkt.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Skriv ett namn först.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Namnet är längre än 200 byte.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Namnet är reserverat.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Namnet får inte innehålla /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Namnet används redan.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Fel: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Åtkomst nekades.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Lagringen är skrivskyddad.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Inställningarna var skadade och har nollställts. Dina listor är kvar.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Inställningarna är från en nyare version. Ändringar sparas inte.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Det är inget pris.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Vissa priser gick inte att läsa.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Priserna kommer från en nyare version och går inte att ändra.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Det finns inte plats för fler priser.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Namnet har över 2 000 tecken.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Hitta avdelning åt osorterade varor</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Glömmer</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Ny lista</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Handskrift</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Dölj avbockade</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Varorna blir kvar.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Håll skärmen tänd</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Flytta till lista</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Mina listor</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Namn</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Ny kategori</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Ingen</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Inte sparat än</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Inte sparat än. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Inget mer gick att sortera in.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Ändra ordningen bara i den här listan</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Lär dig min väg</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Sortera efter din väg?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>%1 kvar</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Tryck för att avbryta</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Ta bort alla bockar</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Ångra</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Skriv på tangentbordet</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Något annat…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Tryck för att skriva</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Anteckning</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Pris</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Avbockat: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Kategorin borttagen</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>En ogiltig inställning ignoreras: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Det går inte längre att ångra.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Ett fel uppstod i appen.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Filen har ett annat format. Läs in den med ”shopper import”.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Delning</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Synkad</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Ändringar väntar</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Synkfel</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Senast: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Synka nu</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Koppla från</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Kopplar från</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Offline. Listan synkas när servern går att nå.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Servern svarade inte som den ska.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token eller lösenord nekades. Koppla listan igen.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Listan finns inte kvar på servern.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Servern har bytt adress. Koppla listan igen.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Serverns certifikat är inte betrott. Koppla listan igen med --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Certifikatet gäller inte just nu. Kontrollera klockans datum.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Servern tog inte emot en ändring.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Inställningar</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Tillagt: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Som förra gången</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Lägg till varorna i</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Nya: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Tillagt i %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Inget nytt att lägga till</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Från ett meddelande</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Meddelanden</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Andra meddelanden</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Lägg till (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Ett meddelande försvinner härifrån när du läser det i mobilen eller avvisar det.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Klockan lämnade inte ut sina meddelanden.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Meddelandet kom utan text, vilket händer om det innehåller ”&amp;”.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Inget att köpa hittades i det.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Mobilen kan ha kapat den sista varan.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Lägg till</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Förslag</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Klistra in</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Kopiera</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Kopierat</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Redigera</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Stäng</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Spara</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>En lista, ett meddelande eller ett recept</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Eller välj en fil</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Läs som chattmeddelande</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Utelämnat</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Det är för stort. Gränsen är 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Klockan svarar inte. Det du gör här väntar på den.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Det här är inte adressen som klockan visar. Skanna koden igen.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>För många felaktiga adresser. Stäng koden på klockan och öppna den igen.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Koppla listan till en i Home Assistant eller på en CalDAV-server som Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Serverns adress</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Användarnamn (inte för Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Applösenord eller token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Fler alternativ</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Egen certifikatutfärdare (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Tillåt http utanför hemnätverket</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Serverns lista</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Hitta listor</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Koppla</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Kopplad</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Redigera i mobilen</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Koppla i mobilen</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Dela listan via Home Assistant eller Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Skanna koden</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Ansluten</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Ändringar: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Anslut klockan till mobilens wifi eller till en dator.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Redigeringen är slut, som efter tio minuters vila.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Starta igen</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Ändrat: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Avmarkerat: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Pris: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Lista ersatt: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Kvar, ändrat senare: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Vissa ändringar sparades inte och är förlorade.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Den här sortens recept kan inte läsas. Klistra in ingredienserna.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Filen är skadad eller avkortad på rad %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Ingen lista hittades i filen.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Redan avbockade, behövs igen</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Priser</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Lägg ihop mängderna, som för ett recept</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Rad %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Kolumnen ”%1”</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Fältet ”%1”</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Fler värden: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Ett oläsligt pris: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>En summa som inte stämmer: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Länkarnas adresser</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Uppgifternas datum och prioritet</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Taggar och ytterligare kategorier</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Texten runt varorna</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Mängder, anteckningar eller priser utan vara</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>För långa anteckningar</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Meddelandenas tider och avsändare</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Lita på nätverket</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Offline. Lita bara på nätverket om det är ditt eget.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Klockan låter bara gruppen inet använda nätverket. Kör som root: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>USB-adressen är för en dator. För en mobil ansluter du klockan till dess wifi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Bocka av det du köpt någon annanstans?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Bocka av på %1 också?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Bocka av (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 i vagnen</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Utelämnat: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Redan i vagnen</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Redan på listan</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Förut: %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Egen lista</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Listans namn</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Avmarkerar</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Flytta resten</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>per styck</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>alla %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Sidan har inga receptdata. Klistra in ingredienserna.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>En annan läsning av priserna. Denna gäller: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Behövs inte enligt meddelandet: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Behövs ej. Ta bort?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Tas bort</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Det här också?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Ändra (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Ny adress</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Visa koden på klockan igen och skanna den. Om den nya sidan inte erbjuder det som väntar här, ange dess adress nedan.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Fortsätt</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Släng</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Inte på klockan än: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Ångrat: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Väntande ändringar: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Väntar…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Ta bort</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Byt namn</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Ta bort den här listan</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Räknas i en rad ovanför</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Ingen avdelning</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Behövs inte längre</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Glöm</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Summa %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Utan pris: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Lägg till i %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Välj…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Frågar servern…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Klockan får: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Servern får: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Koppla igen</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Sluta dela den här listan? Båda sidor behåller sina varor.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>Även %1 är kopplad till den listan, så de två skulle blandas.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Listan är redan kopplad dit, så kopplingen förnyas bara.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Öppna sidan genom att skanna klockans kod, eller via USB, för att koppla. En inskriven adress saknar nyckeln som döljer ditt lösenord på wifi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Vem som helst på detta wifi kan logga in på klockan och läsa ditt lösenord. Kör först detta där, som root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Klockan når inte den servern. Kontrollera adressen.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Servern nekade användarnamnet, lösenordet eller token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Det finns ingen sådan att göra-lista på adressen. Skapa först en på servern.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Det är inte Home Assistant. Fyll i användarnamnet för andra servrar.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Varken Home Assistant eller en CalDAV-server svarar där. Kontrollera adressen och om den börjar med https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Adressen går inte att använda. Skriv den som https://cloud.example.org. Utanför hemnätverket måste http tillåtas bland de övriga alternativen.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Användaren får inte ändra den listan. Be ägaren att tillåta det.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Kopplingen känner inte till nätverket. Om det är ditt eget, lita på det på klockans delningssida.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Serverns certifikat är inte betrott. Ange din egen certifikatutfärdare bland de övriga alternativen.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Klockan kunde inte läsa eller spara det som kopplingen behöver.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Inköpsspråk</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Som klockan</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Skriv %1 på telefonen</translation>
    </message>
</context>
</TS>
