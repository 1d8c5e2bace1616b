<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fi" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Ostoslista</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Hevi</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Maitotuotteet</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Liha ja kala</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Leivät</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Pakasteet</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Kuivatuotteet</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Juomat</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Koti</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Herkut</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Vauva ja eläin</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Omenat, Porkkanat</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Maito, Voi</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Broileri, Lohi</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Pulla, Ruisleipä</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Jäätelö, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Oliiviöljy, Riisi</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Appelsiinimehu, Kahvi</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Tiskiaine, Vessapaperi</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Popcorn, Suklaa</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kissanruoka, Vaipat</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Aloituslista</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Ostokset</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Lisää tuote</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Järjestys</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Valmista</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Kaikki on kerätty.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Kaikki listat</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Määrä</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Osastot</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Osasto</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Merkitse kaikki</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Poista merkityt</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Tyhjennä lista</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Poistetaan</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Väri</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Poista</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Poistetaan</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Tämä on demo. Tyhjennä se tai tee uusi lista.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>%2: merkitty %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>%2: poistettu %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Poistettu: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Lista poistettu: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>%2: lajiteltu %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Siirretty %1 listalle %2</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>%2: palautettu %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Lista on tyhjä.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Tiedostoa kopioidaan vielä.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Osastoa ei enää ole.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Muisti on täynnä.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Tiedosto ei ole UTF-8-tekstiä.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Tallenna UTF-8-muodossa.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Tiedosto on yli 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Tuotteessa on yli 2 000 merkkiä.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Tiedostossa on yli 50 000 tuotetta.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Tuotetta ei enää ole.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Listalle mahtuu 50 000 tuotetta ja 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Listaa ei enää ole.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Nimessä on kielletty merkki.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Nimessä ei saa olla kaksoispistettä.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Nimi ei voi alkaa pisteellä.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Kirjoita ensin nimi.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Nimi on yli 200 tavua.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Nimi on varattu.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Nimessä ei saa olla /-merkkiä.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Nimi on jo käytössä.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Virhe: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Ei käyttöoikeutta.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Muistiin ei voi kirjoittaa.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Asetukset olivat vialliset ja ne nollattiin. Listat ovat tallessa.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Asetukset ovat uudemmasta versiosta. Muutokset eivät säily.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Tuo ei ole hinta.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Osaa hinnoista ei voitu lukea.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Hinnat ovat uudemmasta versiosta, eikä niitä voi muuttaa.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Enempää hintoja ei mahdu.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Nimessä on yli 2 000 merkkiä.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Lajittele osastoihin</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Unohdetaan</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Uusi lista</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Käsiala</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Piilota merkityt</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Tuotteet säilyvät.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Näyttö päällä</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Siirrä listalle</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Listani</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Nimi</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Uusi osasto</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Ei mitään</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Ei tallennettu</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Ei tallennettu. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Muuta ei voitu lajitella.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Oma järjestys tälle listalle</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Opi reittini</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Järjestä reittisi mukaan?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>%1 jäljellä</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Peru napauttamalla</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Poista merkinnät</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Kumoa</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Kirjoita näppäimistöllä</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Jotain muuta…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Kirjoita tähän</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Huom.</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Hinta</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Merkitty: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Osasto poistettu</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Virheellinen asetus ohitetaan: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Sitä ei voi enää kumota.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Sovelluksessa tapahtui virhe.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Tiedosto on eri muodossa. Tuo se komennolla ”shopper import”.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Jakaminen</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Ajan tasalla</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Muutoksia jonossa</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Synkkausvirhe</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Synkattu %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Synkkaa nyt</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Pura linkki</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Puretaan</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Ei yhteyttä. Synkataan, kun palvelin vastaa.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Palvelin ei vastannut oikein.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Tunnus tai salasana hylättiin. Linkitä lista uudelleen.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Listaa ei ole enää palvelimella.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Palvelin ei ole enää tässä osoitteessa. Linkitä lista uudelleen.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Palvelimen varmenteeseen ei luoteta. Linkitä uudelleen valitsimella --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Varmenne ei ole voimassa. Tarkista kellon aika.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Palvelin hylkäsi muutoksen.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Asetukset</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Lisätty: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Kuten viimeksi</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Lisää listalle</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Uusia: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>%2: lisätty %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Ei uutta lisättävää</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Viestistä</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Viestit</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Muut viestit</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Lisää nämä (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Viesti katoaa täältä, kun luet sen puhelimella tai ohitat sen.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Kello ei antanut viestejä.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Viesti tuli ilman tekstiä. Niin käy, jos siinä on ”&amp;”.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Siitä ei löytynyt ostettavaa.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Viimeinen tuote on voinut katketa.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Lisää</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Ehdotukset</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Liitä</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Kopioi</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Kopioitu</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Muokkaa</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Sulje</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Tallenna</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Lista, viesti tai resepti</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Tai valitse tiedosto</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Lue chat-viestinä</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Jätetty pois</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Liian suuri. Raja on 300 kt.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Kello ei vastaa. Muutoksesi odottavat sitä.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Tämä ei ole kellon näyttämä osoite. Skannaa koodi uudelleen.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Liian monta väärää osoitetta. Sulje koodi kellosta ja avaa se uudelleen.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Linkitä tämä lista Home Assistantin tai CalDAV-palvelimen, kuten Nextcloudin, listaan.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Palvelimen osoite</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Käyttäjänimi (ei Home Assistantiin)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Sovellussalasana tai tunnus</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Lisäasetukset</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Oma varmentaja (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Salli http kotiverkon ulkopuolella</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Palvelimen lista</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Etsi listat</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Linkitä</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Linkitetty</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Muokkaa puhelimella</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Linkitä puhelimella</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Jaa lista Home Assistantin tai Nextcloudin kautta.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Skannaa puhelimella</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Yhdistetty</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Muutoksia: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Liitä kello puhelimen Wi-Fi-verkkoon tai tietokoneeseen.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Muokkaus päättyi kymmenen minuutin tauon jälkeen.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Aloita alusta</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Muutettu: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Palautettu: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Hinta: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Lista korvattu: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Muuttunut välillä, säilyy: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Osaa muutoksista ei voitu tallentaa, ja ne katosivat.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Tällaista reseptiä ei voi lukea. Liitä sen ainekset.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Tiedosto on viallinen tai katkeaa rivillä %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Tiedostosta ei löytynyt listaa.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Jo merkitty, tarvitaan taas</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Hinnat</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Laske määrät yhteen kuten reseptissä</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Rivi %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Sarake ”%1”</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Kenttä ”%1”</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Muut arvot: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Hinta, jota ei voi lukea: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Summa, joka ei täsmää: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Linkkien osoitteet</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Tehtävien päivät ja tärkeydet</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Tunnisteet ja muut luokat</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Teksti tuotteiden ympärillä</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Määrät, huomautukset tai hinnat ilman tuotetta</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Liian pitkät huomautukset</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Viestien ajat ja lähettäjät</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Luota verkkoon</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Ei yhteyttä. Luota verkkoon vain, jos se on omasi.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Tässä kellossa vain inet-ryhmä saa käyttää verkkoa. Aja root-käyttäjänä: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Tämä USB-osoite on tietokoneelle. Puhelinta varten liitä kello sen Wi-Fiin.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Merkitäänkö muualta ostetut?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Merkitse myös listalla %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Merkitse (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>Kärryssä: %1</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Pois: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Kärryssä</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Jo listalla</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Oli %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Tee oma lista</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Nimeä lista</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Palautetaan</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Siirrä loput</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>/ kpl</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>kaikki %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Sivulla ei ole reseptitietoja. Liitä ainekset.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Hinnat voi lukea toisinkin. Käytetään tätä: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Viestin mukaan ei tarvita: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Ei tarvita. Poista?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Poistetaan</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Tuote tämäkin?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Muuta nämä (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Uusi osoite</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Avaa koodi kellosta uudelleen ja skannaa se. Jos uusi sivu ei tarjoa täällä odottavia muutoksia, kirjoita sen osoite alle.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Jatka</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Hylkää</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Ei vielä kellossa: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Kumottu: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Muutoksia jonossa: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Odotetaan…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Poista</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Nimeä</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Poista lista</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Laskettu ylemmällä rivillä</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Ei osastoa</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Ei enää tarvita</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Unohda</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Yhteensä %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Ilman hintaa: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Lisää listalle %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Valitse…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Peru</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Kysytään palvelimelta…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Kello saa: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Palvelin saa: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Linkitä uudelleen</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Lopetetaanko jakaminen? Tuotteet säilyvät molemmissa.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>Myös %1 on linkitetty siihen listaan, joten listat saisivat toistensa tuotteet.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Lista on jo linkitetty siihen, joten linkki vain uusitaan.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Linkitystä varten avaa sivu skannaamalla kellon koodi tai USB:n kautta. Kirjoitetusta osoitteesta puuttuu avain, joka salaa salasanasi Wi-Fissä.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Kuka tahansa tässä Wi-Fissä voi kirjautua kelloon ja lukea salasanasi. Aja ensin kellossa root-käyttäjänä: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Kello ei tavoita palvelinta. Tarkista osoite.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Palvelin hylkäsi käyttäjänimen, salasanan tai tunnuksen.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Osoitteessa ei ole sellaista tehtävälistaa. Luo se ensin palvelimelle.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Tuo ei ole Home Assistant. Anna muille palvelimille käyttäjänimi.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Siellä ei vastaa Home Assistant eikä CalDAV-palvelin. Tarkista osoite ja se, onko alussa https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Osoite ei kelpaa. Kirjoita se muodossa https://cloud.example.org. Kotiverkon ulkopuolella http pitää sallia Lisäasetuksissa.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Käyttäjä ei saa muuttaa listaa. Pyydä omistajalta muokkausoikeus.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Linkki ei tunne tätä verkkoa. Jos se on omasi, luota siihen kellon Jakaminen-sivulla.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Palvelimen varmenteeseen ei luoteta. Anna oma varmentaja Lisäasetuksissa.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Kello ei voinut lukea tai tallentaa linkin tietoja.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Ostosten kieli</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Sama kuin kellossa</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>%1: kirjoita puhelimella</translation>
    </message>
</context>
</TS>
