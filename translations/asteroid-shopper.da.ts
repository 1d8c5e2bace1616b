<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="da" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Indkøbsliste</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Frugt &amp; grønt</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Mejeri</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Kød &amp; fisk</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Bageri</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Frost</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Kolonial</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Drikke</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Husholdning</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Snacks</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Baby &amp; dyr</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Æbler, Gulerødder</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Smør, Mælk</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kylling, Laks</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Boller, Rugbrød</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Is, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Olivenolie, Ris</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Appelsinjuice, Vand</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Karklude, Toiletpapir</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Chokolade, Popcorn</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Vådservietter, Kattemad</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Startpakke</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Indkøb</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Tilføj vare</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Rækkefølge</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Færdig</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Alt er krydset af.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Alle lister</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Mængde</translation>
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
        <translation>Kryds alle af</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Ryd afkrydsede</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Ryd listen</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Rydder</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Farve</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Slet</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Sletter</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Dette er en demo. Ryd den, eller lav en ny liste.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Krydset af på %2: %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>Fjernet fra %2: %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Slettet: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Liste slettet: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>Sorteret på %2: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Flyttet til %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Kryds fjernet på %2: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Listen er tom.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Filen kopieres stadig.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Kategorien er væk.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Lageret er fuldt.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Filen er ikke UTF-8-tekst.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Gem filen som UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Filen er over 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>En vare er over 2.000 tegn.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Filen har over 50.000 varer.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Varen er her ikke mere.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>En liste rummer 50.000 varer og 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Listen er væk.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Navnet har et tegn, der ikke kan bruges.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Navnet må ikke have kolon.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Navnet må ikke starte med punktum.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Skriv et navn først.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Navnet er over 200 byte.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Navnet er reserveret.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Navnet må ikke have /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Navnet er optaget.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Fejl: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Adgang nægtet.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Lageret kan kun læses.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Indstillingerne var beskadiget og er nulstillet. Dine lister er i behold.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Indstillingerne er fra en nyere Shopper. Ændringer gemmes ikke.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Det er ikke en pris.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Nogle priser kunne ikke læses.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Priserne er fra en nyere Shopper og kan ikke ændres.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Ikke plads til flere priser.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Navnet er over 2.000 tegn.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Sortér varer uden kategori</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Glemmer den</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Ny liste</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Håndskrift</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Skjul afkrydsede</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Varerne bliver.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Hold skærm tændt</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Flyt til liste</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Mine lister</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Navn</translation>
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
        <translation>Ikke gemt endnu</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Ikke gemt endnu. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Intet mere kunne sorteres.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Egen rækkefølge i denne liste</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Lær min rute</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Sortér efter din rute?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>%1 tilbage</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Tryk for at stoppe</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Fjern alle kryds</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Fortryd</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Skriv på dit tastatur</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Noget andet…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Tryk og skriv</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Pris</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Afkrydset: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Kategori slettet</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>En indstilling er ugyldig og ignoreres: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Det kan ikke fortrydes mere.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Der opstod en fejl i Shopper.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Filen har et andet format. Hent den ind med ”shopper import”.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Deling</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Ajour</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Ændringer venter</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Synk fejlede</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Sidst synket %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Synk nu</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Frakobl</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Frakobler</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Offline. Der synkes, når serveren kan nås.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Serveren svarede ikke korrekt.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token eller adgangskode blev afvist. Tilknyt listen igen.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Serveren har ikke listen mere.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Serveren er ikke længere på adressen. Tilknyt listen igen.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Serverens certifikat er ikke betroet. Tilknyt listen igen med --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Certifikatet er ikke gyldigt nu. Tjek urets tid.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Serveren afviste en ændring.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Indstillinger</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Tilføjet: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Som sidst</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Føj varerne til</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Nye: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Føjet til %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Intet nyt at tilføje</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Fra en besked</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Beskeder</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Andre beskeder</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Tilføj (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>En besked forsvinder her, når du læser den på telefonen eller afviser den.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Uret udleverede ikke beskederne.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Beskeden kom uden tekst. Det sker, når den indeholder ”&amp;”.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Fandt intet at købe i den.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Telefonen har måske afkortet sidste vare.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Tilføj</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Forslag</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Indsæt</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Kopiér</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Kopieret</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Ret</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Luk</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Gem</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>En liste, besked eller opskrift</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Eller vælg en fil</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Læs som chatbesked</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Udeladt</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Det er for stort. Grænsen er 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Uret svarer ikke. Det, du gør her, venter på det.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Dette er ikke adressen, som uret viser. Scan koden igen.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>For mange forkerte adresser. Luk koden på uret, og åbn den igen.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Knyt listen til en liste i Home Assistant eller på en CalDAV-server som Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Serverens adresse</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Brugernavn (ikke til Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>App-adgangskode eller token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Flere valg</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Din egen certifikatudsteder (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Tillad http uden for hjemmenettet</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Serverens liste</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Find lister</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Tilknyt</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Tilknyttet</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Ret på mobil</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Tilknyt på mobil</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Del listen via Home Assistant eller Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Scan med mobilen</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Forbundet</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Ændringer: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Sæt uret på telefonens wi-fi, eller slut det til en computer.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Redigeringen er slut, som efter ti minutter uden brug.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Start igen</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Ændret: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Kryds fjernet: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Pris: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Liste erstattet: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Beholdt, da den er ændret: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Nogle ændringer kunne ikke gemmes og er tabt.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Denne slags opskrift kan ikke læses. Indsæt ingredienserne.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Filen er beskadiget eller afkortet ved linje %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Fandt ingen vareliste i filen.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Allerede afkrydset, men mangler igen</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Priser</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Læg mængderne sammen, som til en opskrift</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Linje %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Kolonnen ”%1”</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Feltet ”%1”</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Flere værdier: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>En pris, der ikke kan læses: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>En sum, der ikke stemmer: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Adresser i links</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Opgavers datoer og prioriteter</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Tags og ekstra kategorier</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Teksten omkring varerne</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Mængder, noter eller priser uden vare</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>For lange noter</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Beskeders tider og afsendere</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Stol på nettet</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Offline. Stol kun på netværket, hvis det er dit eget.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>På dette ur må kun gruppen inet bruge netværket. Kør som root: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>USB-adressen er til en computer. Til en telefon skal uret på dens wi-fi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Kryds af, hvad der er købt andetsteds?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Kryds også af på %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Kryds af (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 i kurven</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>%1 udeladt</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>I kurven</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Allerede på listen</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Var %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Lav din egen</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Navngiv listen</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Fjerner kryds</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Flyt resten</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>pr. stk.</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>alle %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Siden har ingen opskriftsdata. Indsæt ingredienserne.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>En anden tolkning af priserne. Denne bruges: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Unødvendigt ifølge beskeden: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Behøves ikke. Fjern?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Fjernes</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Også en vare?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Ret disse (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Ny adresse</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Vis koden på uret igen, og scan den. Hvis den nye side ikke tilbyder det, der venter her, så skriv dens adresse nedenfor.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Fortsæt</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Kassér</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Endnu ikke på uret: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Fortrudt: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Ændringer venter: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Venter…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Omdøb</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Slet listen</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Talt med ovenfor</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Ingen kategori</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Behøves ikke mere</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Glem</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>I alt %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Uden pris: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Føj til %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Vælg…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Annuller</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Spørger serveren…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Uret får: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Serveren får: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Tilknyt igen</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Stop deling af listen? Begge sider beholder deres varer.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>%1 er også knyttet til den liste, så de to lister ville få hinandens varer.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Listen er allerede knyttet til den liste, så tilknytningen fornyes blot.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Åbn siden ved at scanne urets kode eller via USB for at tilknytte en liste. En indtastet adresse mangler nøglen, der skjuler din adgangskode på wi-fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Alle på dette wi-fi kan logge ind på uret og læse din adgangskode. Kør først dette på uret som root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Uret kan ikke nå serveren. Tjek adressen.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Serveren afviste brugernavn, adgangskode eller token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Der er ingen sådan opgaveliste på adressen. Opret først en på serveren.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Det er ikke Home Assistant. Udfyld brugernavnet til andre servere.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Hverken Home Assistant eller en CalDAV-server svarer der. Tjek adressen, og om den starter med https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Adressen kan ikke bruges. Skriv den som https://cloud.example.org. Uden for hjemmenettet skal http tillades under Flere valg.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Brugeren må ikke ændre den liste. Bed ejeren om at tillade redigering.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Tilknytningen kender ikke dette netværk. Er det dit eget, så stol på det under Deling på uret.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Serverens certifikat er ikke betroet. Angiv din egen certifikatudsteder under Flere valg.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Uret kunne ikke læse eller gemme det, tilknytningen kræver.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Indkøbssprog</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Som uret</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Skriv %1 på mobilen</translation>
    </message>
</context>
</TS>
