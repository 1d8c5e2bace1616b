<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ro" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Legume-fructe</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Lactate</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Carne și pește</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Brutărie</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Congelate</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Băcănie</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Băuturi</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Casă și igienă</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Gustări</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Bebe și animale</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Mere, Morcovi</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Unt, Lapte</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Pui, Somon</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Covrigi, Pâine</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Înghețată, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Ulei de măsline, Orez</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Suc de portocale, Apă</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Bureți de vase, Hârtie igienică</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Ciocolată, Popcorn</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Scutece, Hrană pentru pisici</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Listă demo</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Cumpărături</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Adaugă</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Ordine raioane</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Gata</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Totul este bifat.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Toate listele</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Cantitate</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Categorii</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Categorie</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Bifează tot</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Șterge ce e bifat</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Golește lista</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Se golește</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Culoare</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Șterge</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Se șterge</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Este un demo. Golește-l sau începe o listă nouă.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Bifate în %2: %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>Șterse din %2: %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Șters: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Listă ștearsă: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>Sortate în %2: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Mutat în %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Debifate în %2: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Lista este goală.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Fișierul încă se copiază.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Categoria nu mai există.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Memoria este plină.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Fișierul nu este text UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Salvează fișierul ca UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Fișierul are peste 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Un produs are peste 2.000 de caractere.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Fișierul are peste 50.000 de produse.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Produsul nu mai este aici.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>O listă ține 50.000 de produse și 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Lista nu mai există.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Numele are un caracter nepermis.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Numele nu poate conține „:”.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Numele nu poate începe cu punct.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Scrie întâi un nume.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Numele are peste 200 de octeți.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Numele este rezervat.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Numele nu poate conține /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Numele există deja.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Eroare: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Acces refuzat.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Memoria permite doar citirea.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Setările erau deteriorate și au fost resetate. Listele sunt intacte.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Setările sunt de la un Shopper mai nou. Modificările nu se păstrează.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Nu este un preț.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Unele prețuri nu pot fi citite.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Prețurile sunt de la un Shopper mai nou și nu pot fi schimbate.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Nu mai este loc pentru prețuri.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Numele are peste 2.000 de caractere.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Găsește raioane pentru restul</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Se uită</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Listă nouă</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Scris de mână</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Ascunde ce e bifat</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Produsele rămân.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Ecran mereu aprins</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Mută în lista</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Listele mele</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Nume</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Categorie nouă</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Fără</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Încă nesalvat</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Încă nesalvat. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Nimic altceva nu s-a putut sorta.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Ordine proprie în această listă</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Învață traseul</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Ordonez după traseu?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Rămase: %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Atinge să anulezi</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Debifează tot</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Anulează</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Scrie la tastatură</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Altceva…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Atinge și scrie</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Notă</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Preț</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Bifat: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Categorie ștearsă</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>O setare nevalidă este ignorată: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Nu se mai poate anula.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Shopper a avut o eroare.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Fișierul are alt format. Importă-l cu „shopper import”.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Partajare</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>La zi</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Sunt modificări</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Sincr. eșuată</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Sincronizat: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Sincronizează</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Dezleagă</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Se dezleagă</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Offline. Se sincronizează când revine serverul.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Serverul nu a răspuns corect.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token sau parolă refuzată. Leagă lista din nou.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Serverul nu mai are această listă.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Serverul nu mai este la această adresă. Leagă lista din nou.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Certificatul serverului nu e de încredere. Leagă lista din nou cu --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Certificatul a expirat. Verifică ora ceasului.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Serverul a refuzat o modificare.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Setări</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Adăugat: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Ca data trecută</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Adaugă produsele în</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Noi: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Adăugate în %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Nimic nou de adăugat</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Dintr-un mesaj</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Mesaje</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Alte mesaje</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Adaugă (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Mesajul dispare de aici după ce îl citești pe telefon sau îl închizi.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Ceasul nu a furnizat mesajele.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Mesajul a venit fără text, cum se întâmplă când conține „&amp;”.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Nu conține nimic de cumpărat.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Ultimul produs poate fi trunchiat.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Adaugă</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Sugestii</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Lipește</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Copiază</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Copiat</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Editează</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Închide</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Salvează</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>O listă, un mesaj sau o rețetă</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Sau alege un fișier</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Citește ca mesaj de chat</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Omise</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Este prea mare. Limita este 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Ceasul nu răspunde. Ce faci aici îl așteaptă.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Nu este adresa afișată de ceas. Scanează din nou codul.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Prea multe adrese greșite. Închide codul pe ceas și deschide-l din nou.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Leagă lista de una din Home Assistant sau de pe un server CalDAV, precum Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Adresa serverului</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Utilizator (nu la Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Parolă de aplicație sau token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Alte opțiuni</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Autoritatea ta de certificare (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Permite http în afara rețelei de acasă</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Lista de pe server</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Caută listele</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Leagă</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Legată</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Editează pe telefon</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Leagă pe telefon</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Partajează lista prin Home Assistant sau Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Scanează codul</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Conectat</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Modificări: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Conectează ceasul la Wi-Fi-ul telefonului sau la un calculator.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Editarea s-a încheiat, ca după zece minute de pauză.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Reia</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Schimbat: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Debifat: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Preț: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Listă înlocuită: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Păstrat, s-a schimbat între timp: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Unele modificări nu s-au salvat și s-au pierdut.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Acest tip de rețetă nu se poate citi. Lipește ingredientele.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Fișier deteriorat sau trunchiat la linia %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Fișierul nu conține o listă de produse.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Bifat deja, dar trebuie din nou</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Prețuri</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Adună cantitățile, ca la o rețetă</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Linia %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Coloana „%1”</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Câmpul „%1”</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Alte valori: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Un preț ilizibil: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Un total care nu se potrivește: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Adresele linkurilor</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Datele și prioritățile sarcinilor</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Etichete și alte categorii</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Textul din jurul produselor</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Cantități, note sau prețuri fără produs</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Note prea lungi</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Orele și expeditorii mesajelor</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Acceptă rețeaua</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Offline. Acceptă rețeaua doar dacă este a ta.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Pe acest ceas, doar grupul inet poate folosi rețeaua. Rulează ca root: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Adresa USB este pentru calculator. Pentru telefon, pune ceasul pe Wi-Fi-ul lui.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Bifezi ce s-a luat din altă parte?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Bifezi și în %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Bifează (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>În coș: %1</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Omise: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>În coș</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Deja pe listă</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Era %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Începe lista ta</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Numele listei</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Se debifează</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Mută ce a rămas</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>bucata</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>toate %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Pagina nu are date de rețetă. Lipește ingredientele.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Prețurile se pot citi și altfel. S-a ales: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Nu trebuie, spune mesajul: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Nu trebuie. Ștergi?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Se va șterge</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Tot un produs?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Schimbă (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Adresă nouă</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Afișează din nou codul pe ceas și scanează-l. Dacă pagina nouă nu oferă ce așteaptă aici, pune adresa ei mai jos.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Continuă</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Renunță</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Încă nu sunt pe ceas: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Anulat: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Modificări în așteptare: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Se așteaptă…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Elimină</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Redenumește</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Șterge lista</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Inclus într-un rând de mai sus</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Fără raion</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Nu mai trebuie</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Uită</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Total %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Fără preț: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Adaugă în %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Alege…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Anulează</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Se întreabă serverul…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Ceasul primește: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Serverul primește: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Leagă din nou</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Oprești partajarea listei? Ambele părți își păstrează produsele.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>Și %1 este legată de acea listă, deci cele două și-ar amesteca produsele.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Lista este deja legată de aceea, deci legătura doar se reînnoiește.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Ca să legi o listă, deschide pagina scanând codul de pe ceas sau prin USB. O adresă tastată nu are cheia care îți ascunde parola pe Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Oricine din acest Wi-Fi poate intra pe ceas și îți poate citi parola. Rulează întâi pe ceas, ca root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Ceasul nu ajunge la acel server. Verifică adresa.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Serverul a refuzat utilizatorul, parola sau tokenul.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>La acea adresă nu există o astfel de listă. Creează întâi una pe server.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Nu este Home Assistant. Pentru alt server, completează utilizatorul.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Acolo nu răspunde nici Home Assistant, nici un server CalDAV. Verifică adresa și dacă începe cu https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Adresa nu se poate folosi. Scrie-o ca https://cloud.example.org. În afara rețelei de acasă, http trebuie permis la Alte opțiuni.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Utilizatorul nu poate modifica lista. Cere-i proprietarului să permită editarea.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Legătura nu cunoaște această rețea. Dacă este a ta, accept-o din pagina Partajare de pe ceas.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Certificatul serverului nu e de încredere. Pune autoritatea ta de certificare la Alte opțiuni.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Ceasul nu a putut citi sau salva datele acestei legături.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Limba listelor</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Ca pe ceas</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Scrie în %1 pe telefon</translation>
    </message>
</context>
</TS>
