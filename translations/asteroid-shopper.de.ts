<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Einkaufszettel</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Obst &amp; Gemüse</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Milchprodukte</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Fleisch &amp; Fisch</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Backwaren</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Tiefkühl</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Vorrat</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Getränke</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Haushalt</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Snacks</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Baby &amp; Tier</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Äpfel, Karotten</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Butter, Milch</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Hähnchen, Lachs</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Brezeln, Brot</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Eis, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Olivenöl, Reis</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Orangensaft, Wasser</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Schwämme, Spülmittel</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Schokolade, Popcorn</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Windeln, Katzenfutter</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Startzettel</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Einkauf</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Artikel hinzufügen</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Alles erledigt</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Alles ist abgehakt.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Alle meine Zettel</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Menge</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Kategorien</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Alles abhaken</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Abgehaktes löschen</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Zettel leeren</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Wird gelöscht</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Wird gelöscht</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Nur ein Beispiel. Leere es oder nimm einen neuen Zettel.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>%1 auf %2 abgehakt</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>%1 aus %2 gelöscht</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Gelöscht: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Zettel gelöscht: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>%1 auf %2 einsortiert</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Nach %2 verschoben: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>%1 auf %2 wieder offen</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Dieser Zettel ist leer.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Die Datei wird noch kopiert.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Diese Kategorie gibt es nicht mehr.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Der Speicher ist voll.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Die Datei ist kein UTF-8-Text.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Speichere die Datei als UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Die Datei ist größer als 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Ein Artikel hat über 2000 Zeichen.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Die Datei hat über 50.000 Artikel.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Dieser Artikel ist nicht mehr da.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Ein Zettel fasst 50.000 Artikel und 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Diesen Zettel gibt es nicht mehr.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Der Name enthält ein ungültiges Zeichen.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Der Name darf keinen Doppelpunkt enthalten.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Der Name darf nicht mit einem Punkt beginnen.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Gib zuerst einen Namen ein.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Der Name ist länger als 200 Bytes.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Dieser Name ist reserviert.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Der Name darf kein / enthalten.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Dieser Name ist schon vergeben.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Der Zugriff wurde verweigert.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Der Speicher ist schreibgeschützt.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Die Einstellungen waren defekt und sind zurückgesetzt. Deine Zettel sind sicher.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Die Einstellungen sind von einer neueren Version und werden nicht geändert.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Das ist kein Preis.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Einige Preise konnten nicht gelesen werden.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Die Preise sind von einer neueren Version und nicht änderbar.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Für weitere Preise ist kein Platz.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Der Name hat über 2000 Zeichen.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Unsortierte Artikel in Kategorien legen</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Wird vergessen</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Neuer Zettel</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Handschrift</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Abgehaktes ausblenden</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Die Artikel bleiben.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Display anlassen</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Auf Zettel legen</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Meine Zettel</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Neue Kategorie</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Noch nicht gespeichert. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Nichts weiter einzusortieren.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Kategorien nur auf diesem Zettel umstellen</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Meinen Weg lernen</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Nach deinem Weg sortieren?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Noch %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Tippen bricht ab</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Alle Haken entfernen</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Tippe auf der Tastatur</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Etwas anderes …</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Zum Schreiben tippen</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Abgehakt: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Kategorie gelöscht</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Eine ungültige Einstellung wird ignoriert: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Das lässt sich nicht mehr widerrufen.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>In der App ist ein Fehler aufgetreten.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Die Datei hat ein anderes Format. Lies sie mit „shopper import“ ein.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Teilen</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Abgeglichen</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Änderungen warten</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Abgleich gescheitert</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Zuletzt: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Jetzt abgleichen</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Trennen</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Wird getrennt</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Offline. Der Abgleich folgt, sobald der Server erreichbar ist.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Der Server hat nicht richtig geantwortet.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token oder Passwort wurde abgelehnt. Verbinde den Zettel neu.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Der Server hat diese Liste nicht mehr.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Der Server hat eine andere Adresse. Verbinde den Zettel neu.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Das Zertifikat ist nicht vertrauenswürdig. Verbinde neu mit --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Das Zertifikat gilt zurzeit nicht. Prüfe das Datum der Uhr.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Der Server hat eine Änderung nicht angenommen.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Neu: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Wie letztes Mal</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Artikel hinzufügen zu</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>%1 neu</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>%1 zu %2 hinzugefügt</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Nichts Neues dabei</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Aus einer Nachricht</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Andere Nachrichten</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Hinzufügen (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Eine Nachricht fehlt hier, sobald sie am Handy gelesen oder weggewischt ist.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Die Uhr hat ihre Nachrichten nicht geliefert.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Diese Nachricht kam ohne Text an, wie jede mit einem „&amp;“.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Darin steht nichts zu kaufen.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Das Handy hat den letzten Artikel vielleicht gekürzt.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Vorschläge</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Kopiert</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Eine Liste, eine Nachricht oder ein Rezept</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Oder eine Datei wählen</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Als Chatnachricht lesen</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Das ist zu groß. Die Grenze liegt bei 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Die Uhr antwortet nicht. Was du hier tust, wartet auf sie.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Das ist nicht die Adresse, die die Uhr zeigt. Scanne ihren Code neu.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Zu viele falsche Adressen. Schließe den Code auf der Uhr und öffne ihn neu.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Verknüpfe diesen Zettel mit einer Liste in Home Assistant oder auf einem CalDAV-Server wie Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Adresse des Servers</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Benutzername (nicht bei Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>App-Passwort oder Token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Weitere Optionen</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Eigene Zertifizierungsstelle (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>http außerhalb des Heimnetzes erlauben</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Liste auf dem Server</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Listen suchen</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Verknüpfen</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Verknüpft</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Am Handy bearbeiten</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Am Handy verknüpfen</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Teile diesen Zettel über Home Assistant oder Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Mit Handy scannen</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Änderungen: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Verbinde die Uhr mit dem WLAN deines Handys oder per USB mit einem Computer.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Das Bearbeiten ist beendet, wie nach zehn Minuten Ruhe.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Neu starten</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Geändert: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Wieder offen: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Preis: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Zettel ersetzt: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Bleibt, da seither geändert: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Einige Änderungen wurden nicht gespeichert und sind verloren.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Diese Art von Rezept ist nicht lesbar. Füge die Zutaten ein.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Die Datei ist in Zeile %1 beschädigt oder abgeschnitten.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>In der Datei wurde keine Liste gefunden.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Schon abgehakt, wieder gebraucht</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Mengen addieren, wie bei einem Rezept</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Die Spalte „%1“</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Das Feld „%1“</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Weitere Werte: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Ein unlesbarer Preis: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Eine Summe, die nicht stimmt: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Die Adressen von Links</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Termine und Prioritäten von Aufgaben</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Schlagwörter und weitere Kategorien</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Der Text um die Artikel herum</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Mengen, Notizen oder Preise, die zu keinem Artikel passen</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Zu lange Notizen</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Uhrzeiten und Absender der Nachrichten</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Netz vertrauen</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Offline. Vertraue diesem Netz nur, wenn es dein eigenes ist.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Diese Uhr lässt nur die Gruppe inet ins Netz. Führe als root aus: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Diese USB-Adresse ist für einen Computer. Für ein Handy muss die Uhr in sein WLAN.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Anderswo Gekauftes abhaken?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Auch auf %1 abhaken?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Abhaken (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 im Wagen</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>%1 weggelassen</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Schon im Wagen</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Steht schon drauf</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Bisher %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Eigener Zettel</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Name des Zettels</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Haken entfernen</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Rest verschieben</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>je Stück</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>alle %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Diese Seite hat keine Rezeptdaten. Füge die Zutaten ein.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Eine andere Lesart der Preise. Es gilt: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Laut Nachricht nicht nötig: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Unnötig. Streichen?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Wird gestrichen</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Auch ein Artikel?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Übernehmen (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Neue Adresse</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Zeige den Code auf der Uhr erneut an und scanne ihn. Bietet die neue Seite nicht an, was hier wartet, gib unten ihre Adresse ein.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Fortsetzen</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Noch nicht auf der Uhr: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Wartende Änderungen: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Warten …</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Diesen Zettel löschen</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>In einer Zeile weiter oben enthalten</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Ohne Gang</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Nicht mehr nötig</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Summe %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Ohne Preis: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Zu %1 hinzufügen</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Auswählen …</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Der Server wird gefragt …</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Die Uhr bekommt: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Der Server bekommt: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Neu verknüpfen</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Diesen Zettel nicht mehr teilen? Beide Seiten behalten ihre Artikel.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>Auch %1 ist mit dieser Liste verknüpft. Beide Zettel bekämen die Artikel des anderen.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Dieser Zettel ist schon mit dieser Liste verknüpft. Die Verknüpfung wird nur erneuert.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Öffne diese Seite zum Verknüpfen über den Code der Uhr oder über USB. Einer getippten Adresse fehlt der Schlüssel, der dein Passwort im WLAN verbirgt.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Jeder in diesem WLAN kann sich an der Uhr anmelden und dein Passwort lesen. Führe dort zuerst als root aus: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Die Uhr erreicht diesen Server nicht. Prüfe die Adresse.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Der Server hat Benutzername, Passwort oder Token abgelehnt.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Unter dieser Adresse gibt es keine solche Aufgabenliste. Lege zuerst eine auf dem Server an.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Das ist nicht Home Assistant. Gib für jeden anderen Server den Benutzernamen ein.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Dort antwortet weder Home Assistant noch ein CalDAV-Server. Prüfe die Adresse und ob sie mit https:// beginnt.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Diese Adresse geht nicht. Schreibe sie wie https://cloud.example.org. Außerhalb des Heimnetzes musst du http in den weiteren Optionen erlauben.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Dieser Benutzer darf die Liste nicht ändern. Bitte den Besitzer, das zu erlauben.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Die Verknüpfung kennt dieses Netz nicht. Ist es dein eigenes, vertraue ihm auf der Seite zum Teilen auf der Uhr.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Dem Zertifikat des Servers wird nicht vertraut. Gib in den weiteren Optionen deine eigene Zertifizierungsstelle an.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Die Uhr konnte nicht lesen oder speichern, was diese Verknüpfung braucht.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Einkaufssprache</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Wie die Uhr</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>%1 am Handy schreiben</translation>
    </message>
</context>
</TS>
