<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nb" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Handleliste</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Frukt &amp; grønt</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Meieri</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Kjøtt &amp; fisk</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Bakeri</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Frys</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Tørrvarer</translation>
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
        <translation>Epler, Gulrøtter</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Smør, Melk</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kylling, Laks</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Brød, Rundstykker</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Is, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Olivenolje, Ris</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Appelsinjuice, Vann</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kluter, Dopapir</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Sjokolade, Popkorn</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Våtservietter, Kattemat</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Startpakke</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Innkjøp</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Ny vare</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Rekkefølge</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Ferdig</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Alt er krysset av.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Alle lister</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Mengde</translation>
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
        <translation>Kryss av alle</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Fjern avkryssede</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Tøm listen</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Tømmer</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Farge</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Slett</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Sletter</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Dette er en demo. Tøm den, eller lag en ny liste.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Krysset av på %2: %1</translation>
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
        <translation>Sortert på %2: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Flyttet til %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Kryss fjernet på %2: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Listen er tom.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Filen kopieres fortsatt.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Kategorien er borte.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Lageret er fullt.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Filen er ikke UTF-8-tekst.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Lagre filen som UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Filen er over 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>En vare er over 2000 tegn.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Filen har over 50 000 varer.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Varen er ikke her lenger.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>En liste rommer 50 000 varer og 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Listen er borte.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Navnet har et tegn som ikke kan brukes.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Navnet kan ikke ha kolon.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Navnet kan ikke starte med punktum.</translation>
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
        <translation>Navnet er reservert.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Navnet kan ikke ha /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Navnet er i bruk.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Feil: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Ingen tilgang.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Lageret kan bare leses.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Innstillingene var skadet og er nullstilt. Listene dine er trygge.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Innstillingene er fra en nyere Shopper. Endringer lagres ikke.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Det er ikke en pris.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Noen priser kunne ikke leses.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Prisene er fra en nyere Shopper og kan ikke endres.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Ikke plass til flere priser.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Navnet er over 2000 tegn.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Sorter varer uten kategori</translation>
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
        <translation>Skjul avkryssede</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Varene blir.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Hold skjerm på</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Flytt til liste</translation>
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
        <translation>Ikke lagret ennå</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Ikke lagret ennå. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Ikke mer kunne sorteres.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Egen rekkefølge i denne listen</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Lær ruten min</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Sortere etter ruten din?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>%1 igjen</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Trykk for å avbryte</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Fjern alle kryss</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Angre</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Skriv på tastaturet</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Noe annet…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Trykk og skriv</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Notat</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Pris</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Avkrysset: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Kategori slettet</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>En innstilling er ugyldig og ignoreres: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Det kan ikke angres lenger.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Det oppsto en feil i Shopper.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Filen har et annet format. Hent den inn med «shopper import».</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Deling</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>À jour</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Endringer venter</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Synk feilet</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Sist synket %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Synk nå</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Koble fra</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Kobler fra</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Frakoblet. Synker når serveren kan nås.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Serveren svarte ikke riktig.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token eller passord ble avvist. Koble til listen igjen.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Serveren har ikke listen lenger.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Serveren er ikke lenger på adressen. Koble til listen igjen.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Serverens sertifikat er ikke klarert. Koble til listen igjen med --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Sertifikatet er utdatert. Sjekk tiden på klokken.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Serveren avviste en endring.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Innstillinger</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Lagt til: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Som sist</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Legg varene i</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Nye: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Lagt til i %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Ingen nye varer</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Fra en melding</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Meldinger</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Andre meldinger</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Legg til (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>En melding forsvinner her når du leser den på mobilen eller avviser den.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Klokken ga ikke ut meldingene.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Meldingen kom uten tekst. Det skjer når den inneholder «&amp;».</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Fant ikke noe å kjøpe i den.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Mobilen kan ha kuttet siste vare.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Legg til</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Forslag</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Lim inn</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Kopier</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Kopiert</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Endre</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Lukk</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Lagre</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>En liste, melding eller oppskrift</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Eller velg en fil</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Les som chatmelding</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Utelatt</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Det er for stort. Grensen er 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Klokken svarer ikke. Det du gjør her, venter på den.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Dette er ikke adressen klokken viser. Skann koden igjen.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>For mange feil adresser. Lukk koden på klokken, og åpne den igjen.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Koble listen til en liste i Home Assistant eller på en CalDAV-server som Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Serverens adresse</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Brukernavn (ikke for Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>App-passord eller token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Flere valg</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Din egen sertifikatutsteder (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Tillat http utenfor hjemmenettet</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Serverens liste</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Finn lister</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Koble til</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Tilkoblet</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Endre på mobil</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Koble på mobil</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Del listen via Home Assistant eller Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Skann med mobilen</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Tilkoblet</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Endringer: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Koble klokken til mobilens wifi eller til en datamaskin.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Redigeringen er slutt, som etter ti minutter uten bruk.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Start igjen</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Endret: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Kryss fjernet: %1</translation>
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
        <translation>Beholdt, da den er endret: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Noen endringer kunne ikke lagres og er tapt.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Slike oppskrifter kan ikke leses. Lim inn ingrediensene.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Filen er skadet eller kuttet ved linje %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Fant ingen vareliste i filen.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Allerede avkrysset, men trengs igjen</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Priser</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Summer mengdene, som for en oppskrift</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Linje %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Kolonnen «%1»</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Feltet «%1»</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Flere verdier: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>En pris som ikke kan leses: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>En sum som ikke stemmer: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Adresser i lenker</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Oppgavers datoer og prioriteter</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Etiketter og ekstra kategorier</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Teksten rundt varene</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Mengder, notater eller priser uten vare</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>For lange notater</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Meldingers tider og avsendere</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Stol på nettet</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Frakoblet. Stol bare på nettverket hvis det er ditt eget.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>På denne klokken kan bare gruppen inet bruke nettet. Kjør som root: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>USB-adressen er for en datamaskin. For en mobil må klokken på samme wifi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Krysse av det som er kjøpt ellers?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Krysse av på %1 også?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Kryss av (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 i kurven</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>%1 utelatt</translation>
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
        <translation>Lag din egen</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Gi listen navn</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Fjerner kryss</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Flytt resten</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>per stk.</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>alle %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Siden har ingen oppskriftsdata. Lim inn ingrediensene.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>En annen tolkning av prisene. Denne brukes: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Trengs ikke, ifølge meldingen: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Trengs ikke. Fjerne?</translation>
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
        <translation>Endre disse (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Ny adresse</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Vis koden på klokken igjen, og skann den. Hvis den nye siden ikke tilbyr det som venter her, skriver du adressen nedenfor.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Fortsett</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Forkast</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Ennå ikke på klokken: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Angret: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Endringer venter: %1</translation>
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
        <translation>Nytt navn</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Slett listen</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Telt med ovenfor</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Ingen kategori</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Trengs ikke lenger</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Glem</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Sum %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Uten pris: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Legg til i %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Velg…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Spør serveren…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Klokken får: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Serveren får: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Koble til igjen</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Slutte å dele listen? Begge sider beholder varene sine.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>%1 er også koblet til den listen, så de to listene ville fått hverandres varer.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Listen er allerede koblet til den listen, så koblingen blir bare fornyet.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Åpne siden ved å skanne klokkens kode eller via USB for å koble til en liste. En inntastet adresse mangler nøkkelen som skjuler passordet ditt på wifi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Alle på dette wifi-nettet kan logge på klokken og lese passordet ditt. Kjør først dette på klokken som root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Klokken når ikke serveren. Sjekk adressen.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Serveren avviste brukernavn, passord eller token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Det er ingen slik gjøremålsliste på adressen. Lag en på serveren først.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Det er ikke Home Assistant. Fyll ut brukernavnet for andre servere.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Verken Home Assistant eller en CalDAV-server svarer der. Sjekk adressen, og om den starter med https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Adressen kan ikke brukes. Skriv den som https://cloud.example.org. Utenfor hjemmenettet må http tillates under Flere valg.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Brukeren kan ikke endre den listen. Be eieren tillate redigering.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Koblingen kjenner ikke dette nettverket. Er det ditt eget, kan du stole på det under Deling på klokken.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Serverens sertifikat er ikke klarert. Oppgi din egen sertifikatutsteder under Flere valg.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Klokken kunne ikke lese eller lagre det koblingen trenger.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Handlespråk</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Som klokken</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Skriv %1 på mobilen</translation>
    </message>
</context>
</TS>
