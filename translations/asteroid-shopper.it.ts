<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Spesa</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Frutta e verdura</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Latticini</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Carne e pesce</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Panetteria</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Surgelati</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Dispensa</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Bevande</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Casa e igiene</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Dolci e snack</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Bimbi e animali</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Mele, Pomodori</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Latte, Mozzarella</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Pollo, Prosciutto</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Focaccia, Pane</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Gelato, Piselli</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Olio d'oliva, Pasta</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Acqua, Caffè</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Carta igienica, Spugne</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Biscotti, Taralli</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Cibo per gatti, Pannolini</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Lista di prova</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Spesa</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Aggiungi</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Ordine dei reparti</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Tutto fatto</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Hai spuntato tutto.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Tutte le mie liste</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Quantità</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Categorie</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Categoria</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Spunta tutto</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Elimina gli spuntati</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Svuota la lista</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Eliminazione</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Colore</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Eliminazione</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>È un esempio. Svuotalo o crea una nuova lista.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Spuntato in %2: %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>Eliminato da %2: %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Eliminato: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Lista eliminata: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>Ordinato in %2: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Spostato in %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Spunte tolte in %2: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>La lista è vuota.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>La copia del file è ancora in corso.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>La categoria non esiste più.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>La memoria è piena.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Il file non è testo UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Salva il file in UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Il file supera i 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Un articolo supera i 2000 caratteri.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Il file ha più di 50.000 articoli.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>L'articolo non c'è più.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Una lista contiene al massimo 50.000 articoli e 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>La lista non esiste più.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Il nome ha un carattere non ammesso.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Il nome non può avere i due punti.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Il nome non può iniziare con un punto.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Prima scrivi un nome.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Il nome supera i 200 byte.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Questo nome è riservato.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Il nome non può contenere /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Questo nome è già in uso.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Errore: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Permesso negato.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>La memoria è di sola lettura.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Le impostazioni erano danneggiate e sono state azzerate. Le liste sono salve.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Le impostazioni sono di una versione più recente. Le modifiche non si salvano.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Questo non è un prezzo.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Alcuni prezzi non si possono leggere.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>I prezzi sono di una versione più recente e non si possono cambiare.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Non c'è spazio per altri prezzi.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Il nome supera i 2000 caratteri.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Trova il reparto agli articoli senza</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Rimozione</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Nuova lista</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Scrittura a mano</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Nascondi gli spuntati</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Gli articoli restano.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Schermo sempre acceso</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Cambia lista</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Le mie liste</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Nuova categoria</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Nessuna</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Non ancora salvato</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Non ancora salvato. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Non è stato possibile smistare altro.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Riordina i reparti solo in questa lista</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Impara il percorso</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Ordinare come cammini?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Ancora %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Tocca per annullare</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Togli tutte le spunte</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Annulla</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Scrivi con la tastiera</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Qualcos'altro…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Tocca per scrivere</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Prezzo</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Spuntato: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Categoria eliminata</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Un'impostazione non valida viene ignorata: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Non si può più annullare.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Si è verificato un errore nell'app.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Il file ha un altro formato. Importalo con «shopper import».</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Condivisione</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Sincronizzata</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Modifiche in attesa</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Non sincronizzata</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Ultima volta: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Sincronizza ora</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Scollega</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Scollegamento</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Offline. Si sincronizza appena il server è raggiungibile.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Il server non ha risposto correttamente.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token o password rifiutati. Ricollega la lista.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Il server non ha più questa lista.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Il server ha cambiato indirizzo. Ricollega la lista.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Il certificato del server non è attendibile. Ricollega la lista con --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Il certificato risulta scaduto. Controlla la data dell'orologio.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Il server ha rifiutato una modifica.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Aggiunto: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Come l'ultima volta</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Aggiungi gli articoli a</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Nuovi: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Aggiunto a %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Niente di nuovo da aggiungere</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Da un messaggio</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Messaggi</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Altri messaggi</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Aggiungi (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Un messaggio sparisce da qui se lo leggi sul telefono o lo scarti.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>L'orologio non ha fornito i messaggi.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Questo messaggio è arrivato senza testo, come accade se contiene «&amp;».</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Non contiene nulla da comprare.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Il telefono può aver troncato l'ultimo articolo.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Aggiungi</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Suggerimenti</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Incolla</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Copiato</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Modifica</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Una lista, un messaggio o una ricetta</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Oppure scegli un file</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Leggi come messaggio di chat</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Escluso</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>È troppo grande. Il limite è 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>L'orologio non risponde. Ciò che fai qui resta in attesa.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Non è l'indirizzo mostrato dall'orologio. Inquadra di nuovo il codice.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Troppi indirizzi errati. Chiudi il codice sull'orologio e riaprilo.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Collega questa lista a una di Home Assistant o di un server CalDAV come Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Indirizzo del server</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Nome utente (non per Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Password per app o token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Altre opzioni</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>La tua autorità di certificazione (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Consenti http fuori dalla rete di casa</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Lista del server</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Cerca le liste</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Collega</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Collegata</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Modifica dal telefono</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Collega dal telefono</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Condividi questa lista con Home Assistant o Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Inquadra il codice</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Connesso</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Modifiche: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Collega l'orologio al Wi-Fi del telefono o a un computer.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>La modifica è terminata, come dopo dieci minuti di inattività.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Ricomincia</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Modificato: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Spunta tolta: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Prezzo: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Lista sostituita: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Resta, cambiato dopo: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Alcune modifiche non salvate sono andate perse.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Questo tipo di ricetta non è leggibile. Incolla gli ingredienti.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Il file è danneggiato o troncato alla riga %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Nel file non è stata trovata alcuna lista.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Già spuntati, servono di nuovo</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Prezzi</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Somma le quantità, come per una ricetta</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Riga %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>La colonna «%1»</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Il campo «%1»</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Altri valori: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Un prezzo illeggibile: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Un totale che non torna: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Gli indirizzi dei link</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Le date e le priorità delle attività</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Etichette e altre categorie</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Il testo attorno agli articoli</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Quantità, note o prezzi senza articolo</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Note troppo lunghe</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Orari e mittenti dei messaggi</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Fidati della rete</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Offline. Fidati di questa rete solo se è la tua.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Questo orologio riserva la rete al gruppo inet. Come root, esegui: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Questo indirizzo USB è per un computer. Per un telefono, collega l'orologio al suo Wi-Fi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Spuntare ciò che è stato preso altrove?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Spuntare anche in %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Spunta (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 nel carrello</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Esclusi: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Già nel carrello</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Già in lista</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Prima: %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Crea la tua lista</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Nome della lista</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Tolgo le spunte</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Sposta il resto</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>l’uno</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>per %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Questa pagina non ha i dati della ricetta. Incolla gli ingredienti.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Un’altra lettura dei prezzi. Vale questa: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Non serve, dice il messaggio: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Non serve. Togliere?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Sarà tolto</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Anche questo?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Applica (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Nuovo indirizzo</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Mostra di nuovo il codice sull'orologio e inquadralo. Se la nuova pagina non propone ciò che attende qui, inserisci sotto il suo indirizzo.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Continua</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Scarta</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Non ancora sull'orologio: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Annullato: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Modifiche in attesa: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>In attesa…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Rinomina</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Elimina questa lista</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Contato in una riga sopra</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Senza reparto</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Non serve più</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Dimentica</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Totale %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Senza prezzo: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Aggiungi a %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Scegli…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Richiesta al server…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>L'orologio riceve: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Il server riceve: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Collega di nuovo</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Smettere di condividere questa lista? Entrambe le parti tengono i loro articoli.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>Anche %1 è collegata a quella lista, quindi le due si mescolerebbero.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Questa lista è già collegata a quella, quindi il collegamento viene solo rinnovato.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Per collegare, apri questa pagina inquadrando il codice dell'orologio o via USB. A un indirizzo digitato manca la chiave che nasconde la password sul Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Chiunque su questo Wi-Fi può accedere all'orologio e leggere la password. Prima esegui lì, come root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>L'orologio non raggiunge quel server. Controlla l'indirizzo.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Il server ha rifiutato il nome utente, la password o il token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>A quell'indirizzo non c'è una simile lista di attività. Creane prima una sul server.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Non è Home Assistant. Per ogni altro server, inserisci il nome utente.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Lì non risponde né Home Assistant né un server CalDAV. Controlla l'indirizzo e se inizia con https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>L'indirizzo non è utilizzabile. Scrivilo come https://cloud.example.org. Fuori dalla rete di casa, http va consentito nelle altre opzioni.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Questo utente non può modificare quella lista. Chiedi il permesso al proprietario.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Il collegamento non conosce questa rete. Se è la tua, approvala nella pagina di condivisione dell'orologio.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Il certificato del server non è attendibile. Indica la tua autorità di certificazione nelle altre opzioni.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>L'orologio non ha potuto leggere o salvare ciò che serve al collegamento.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Lingua della spesa</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Come l’orologio</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Scrivi in %1 sul telefono</translation>
    </message>
</context>
</TS>
