<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Boodschappen</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Groente &amp; fruit</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Zuivel</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Vlees &amp; vis</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Brood &amp; gebak</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Diepvries</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Voorraadkast</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Dranken</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Huishouden</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Snoep &amp; snacks</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Baby &amp; dier</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Appels, Wortels</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kaas, Melk</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Gehakt, Zalm</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Brood, Krentenbollen</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Friet, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Hagelslag, Pindakaas</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Appelsap, Koffie</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Afwasmiddel, Wc-papier</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Drop, Stroopwafels</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kattenvoer, Luiers</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Startlijst</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Boodschappen</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Toevoegen</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Volgorde</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Alles binnen</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Alles is afgevinkt.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Al mijn lijsten</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Hoeveelheid</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Categorieën</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Categorie</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Alles afvinken</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Afgevinkte wissen</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Lijst leegmaken</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Wordt gewist</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Kleur</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Verwijderen</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Wordt verwijderd</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Dit is een voorbeeld. Wis het of begin een nieuwe lijst.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>%1 afgevinkt op %2</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>%1 gewist uit %2</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Verwijderd: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Lijst verwijderd: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>%1 ingedeeld op %2</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Verplaatst naar %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>%1 weer open op %2</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Deze lijst is leeg.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Het bestand wordt nog gekopieerd.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Die categorie bestaat niet meer.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>De opslag is vol.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Het bestand is geen UTF-8-tekst.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Sla het bestand op als UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Het bestand is groter dan 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Een product heeft meer dan 2000 tekens.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Het bestand heeft meer dan 50.000 producten.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Dat product staat er niet meer.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>In een lijst passen 50.000 producten en 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Die lijst bestaat niet meer.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>De naam bevat een ongeldig teken.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>De naam mag geen dubbele punt bevatten.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>De naam mag niet met een punt beginnen.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Vul eerst een naam in.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>De naam is langer dan 200 bytes.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Die naam is gereserveerd.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>De naam mag geen / bevatten.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Die naam is al in gebruik.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Fout: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>De toegang is geweigerd.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>De opslag is alleen-lezen.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>De instellingen waren beschadigd en zijn teruggezet. Je lijsten zijn veilig.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>De instellingen zijn van een nieuwere versie. Wijzigingen worden niet bewaard.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Dat is geen prijs.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Sommige prijzen zijn niet te lezen.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>De prijzen zijn van een nieuwere versie en zijn niet te wijzigen.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Er is geen ruimte voor meer prijzen.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>De naam heeft meer dan 2000 tekens.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Categorie zoeken voor losse producten</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Wordt vergeten</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Nieuwe lijst</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Handschrift</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Afgevinkte verbergen</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>De producten blijven.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Scherm aan laten</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Naar andere lijst</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Mijn lijsten</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Naam</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Nieuwe categorie</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Geen</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Niet opgeslagen</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Nog niet opgeslagen. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Verder viel niets in te delen.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Volgorde alleen in deze lijst wijzigen</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Mijn route leren</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Op je looproute sorteren?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Nog %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Tik om te stoppen</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Alle vinkjes wissen</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Herstel</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Typ op je toetsenbord</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Iets anders…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Tik om te schrijven</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Notitie</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Prijs</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Afgevinkt: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Categorie verwijderd</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Een ongeldige instelling wordt genegeerd: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Dat kan niet meer ongedaan worden gemaakt.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Er ging iets mis in de app.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Dit bestand heeft een ander formaat. Lees het in met ‘shopper import’.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Delen</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Bijgewerkt</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Wijzigingen wachten</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Bijwerken mislukt</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Laatst: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Nu bijwerken</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Ontkoppelen</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Wordt ontkoppeld</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Offline. De lijst wordt bijgewerkt zodra de server bereikbaar is.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>De server gaf geen goed antwoord.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token of wachtwoord geweigerd. Koppel de lijst opnieuw.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>De server heeft deze lijst niet meer.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>De server heeft een ander adres. Koppel de lijst opnieuw.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Het certificaat wordt niet vertrouwd. Koppel de lijst opnieuw met --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Het certificaat is nu niet geldig. Controleer de datum van het horloge.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>De server heeft een wijziging geweigerd.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Instellingen</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Nieuw: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Zoals vorige keer</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Artikelen toevoegen aan</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>%1 nieuw</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>%1 toegevoegd aan %2</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Niets nieuws toe te voegen</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Uit een bericht</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Berichten</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Andere berichten</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Toevoegen (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Een bericht verdwijnt hier zodra je het op de telefoon leest of wegveegt.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Het horloge gaf zijn berichten niet.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Dit bericht kwam zonder tekst aan, zoals elk bericht met een ‘&amp;’.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Er staat niets in om te kopen.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>De telefoon heeft het laatste artikel misschien afgekapt.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Toevoegen</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Suggesties</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Plakken</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Kopiëren</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Gekopieerd</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Bewerken</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Een lijst, een bericht of een recept</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Of kies een bestand</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Lezen als chatbericht</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Weggelaten</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Dat is te groot. De grens is 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Het horloge antwoordt niet. Wat je hier doet, wacht erop.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Dit is niet het adres op het horloge. Scan de code opnieuw.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Te veel foute adressen. Sluit de code op het horloge en open hem opnieuw.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Koppel deze lijst aan een lijst in Home Assistant of op een CalDAV-server zoals Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Adres van de server</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Gebruikersnaam (niet voor Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>App-wachtwoord of token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Meer opties</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Eigen certificaatautoriteit (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Http buiten het thuisnetwerk toestaan</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Lijst op de server</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Lijsten zoeken</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Koppelen</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Gekoppeld</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Bewerk op telefoon</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Koppel op telefoon</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Deel deze lijst via Home Assistant of Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Scan de code</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Verbonden</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Wijzigingen: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Zet het horloge op de wifi van je telefoon, of sluit het aan op een computer.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Het bewerken is gestopt, zoals na tien minuten rust.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Opnieuw starten</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Gewijzigd: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Weer open: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Prijs: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Lijst vervangen: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Blijft, want later gewijzigd: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Sommige wijzigingen zijn niet opgeslagen en verloren.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Dit soort recept is niet leesbaar. Plak de ingrediënten.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Het bestand is beschadigd of afgebroken op regel %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>In het bestand is geen lijst gevonden.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Al afgevinkt, weer nodig</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Prijzen</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Hoeveelheden optellen, zoals bij een recept</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Regel %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>De kolom ‘%1’</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Het veld ‘%1’</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Meer waarden: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Een onleesbare prijs: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Een totaal dat niet klopt: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>De adressen van links</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>De datums en prioriteiten van taken</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Labels en verdere categorieën</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>De tekst rond de artikelen</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Hoeveelheden, notities of prijzen zonder artikel</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Te lange notities</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>De tijden en afzenders van berichten</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Netwerk vertrouwen</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Offline. Vertrouw dit netwerk alleen als het je eigen netwerk is.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Dit horloge laat alleen de groep inet op het netwerk. Voer als root uit: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Dit USB-adres is voor een computer. Zet het horloge voor een telefoon op dezelfde wifi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Elders gekochte dingen afvinken?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Ook op %1 afvinken?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Afvinken (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 in de kar</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>%1 weggelaten</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Al in de kar</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Staat er al op</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Was %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Eigen lijst maken</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Naam van de lijst</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Vinkjes wissen</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Rest verplaatsen</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>per stuk</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>alle %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Deze pagina heeft geen receptgegevens. Plak de ingrediënten.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Een andere lezing van de prijzen. Deze geldt: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Niet nodig volgens het bericht: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Niet nodig. Weg?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Gaat van de lijst</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Dit ook?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Toepassen (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Nieuw adres</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Toon de code opnieuw op het horloge en scan hem. Biedt de nieuwe pagina niet aan wat hier wacht, vul dan hieronder haar adres in.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Doorgaan</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Weggooien</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Nog niet op het horloge: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Ongedaan gemaakt: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Wachtende wijzigingen: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Wachten…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Hernoemen</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Deze lijst verwijderen</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Meegeteld in een regel hierboven</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Geen afdeling</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Niet meer nodig</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Vergeten</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Totaal %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Zonder prijs: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Toevoegen aan %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Kiezen…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>De server wordt gevraagd…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Het horloge krijgt: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>De server krijgt: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Opnieuw koppelen</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Deze lijst niet meer delen? Beide kanten houden hun artikelen.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>%1 is ook aan die lijst gekoppeld, dus beide lijsten zouden elkaars artikelen krijgen.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Deze lijst is er al aan gekoppeld, dus de koppeling wordt alleen vernieuwd.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Open deze pagina om te koppelen via de code van het horloge of via USB. Een getypt adres mist de sleutel die je wachtwoord op wifi verbergt.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Iedereen op deze wifi kan op het horloge inloggen en je wachtwoord lezen. Voer daar eerst als root uit: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Het horloge kan die server niet bereiken. Controleer het adres.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>De server weigerde de gebruikersnaam, het wachtwoord of het token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Op dat adres staat zo'n takenlijst niet. Maak er eerst een op de server.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Dat is geen Home Assistant. Vul voor elke andere server de gebruikersnaam in.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Daar antwoordt geen Home Assistant of CalDAV-server. Controleer het adres, en of het met https:// begint.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Dat adres is onbruikbaar. Schrijf het als https://cloud.example.org. Buiten je thuisnetwerk moet je http toestaan bij de overige opties.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Deze gebruiker mag die lijst niet wijzigen. Vraag de eigenaar dat toe te staan.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>De koppeling kent dit netwerk niet. Is het je eigen, vertrouw het dan op de deelpagina van het horloge.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Het certificaat van de server wordt niet vertrouwd. Geef je eigen certificaatautoriteit op bij de overige opties.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Het horloge kon niet lezen of opslaan wat deze koppeling nodig heeft.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Boodschappentaal</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Zoals het horloge</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Schrijf %1 op je telefoon</translation>
    </message>
</context>
</TS>
