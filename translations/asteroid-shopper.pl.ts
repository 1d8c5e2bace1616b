<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Warzywa i owoce</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Nabiał</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Mięso i ryby</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Pieczywo</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Mrożonki</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Spiżarnia</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Napoje</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Dom i higiena</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Przekąski</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Dzieci i zwierzęta</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Jabłka, Ziemniaki</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Mleko, Twaróg</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Kiełbasa, Kurczak</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Bułki, Chleb</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Lody, Pierogi</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Makaron, Mąka</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Herbata, Woda</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Gąbki, Papier toaletowy</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Czekolada, Paluszki</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Karma dla kota, Pieluchy</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Na początek</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Zakupy</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Dodaj produkt</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Kolejność działów</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Gotowe</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Wszystko odhaczone.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Wszystkie listy</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Ilość</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Kategorie</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Kategoria</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Odhacz wszystko</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Usuń odhaczone</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Wyczyść listę</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Czyszczenie</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Kolor</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Usuń</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Usuwanie</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>To przykład. Wyczyść go lub utwórz nową listę.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Odhaczono na %2: %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>Usunięto z %2: %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Usunięto: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Usunięto listę: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>Przypisano na %2: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Przeniesiono do %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Odznaczono na %2: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Ta lista jest pusta.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Plik jest jeszcze kopiowany.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Tej kategorii już nie ma.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Brak miejsca w pamięci.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Plik nie jest tekstem UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Zapisz plik jako UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Plik ma ponad 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Pozycja ma ponad 2000 znaków.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Plik ma ponad 50 000 pozycji.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Tego produktu już tu nie ma.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Lista mieści 50 000 pozycji i 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Tej listy już nie ma.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Nazwa zawiera niedozwolony znak.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Nazwa nie może zawierać dwukropka.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Nazwa nie może zaczynać się kropką.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Najpierw wpisz nazwę.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Nazwa ma ponad 200 bajtów.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Ta nazwa jest zastrzeżona.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Nazwa nie może zawierać znaku /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Ta nazwa jest zajęta.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Błąd: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Brak uprawnień.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Pamięć jest tylko do odczytu.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Ustawienia były uszkodzone i zostały zresetowane. Listy są bezpieczne.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Ustawienia pochodzą z nowszej wersji Shoppera. Zmiany nie będą zapisane.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>To nie jest cena.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Nie udało się odczytać niektórych cen.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Ceny pochodzą z nowszej wersji i nie można ich zmienić.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Brak miejsca na więcej cen.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Nazwa ma ponad 2000 znaków.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Dobierz działy dla pozycji bez działu</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Zapominanie</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Nowa lista</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Pismo odręczne</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Ukryj odhaczone</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Produkty zostaną.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Nie wygaszaj ekranu</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Przenieś na listę</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Moje listy</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Nowa kategoria</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Brak</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Nie zapisano</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Jeszcze nie zapisano. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Nic więcej nie udało się przypisać.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Zmieniaj kolejność tylko na tej liście</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Ucz się mojej trasy</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Ułożyć według trasy?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Jeszcze %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Dotknij, by anulować</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Odznacz wszystko</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Cofnij</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Pisz na klawiaturze</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Coś innego…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Dotknij, by wpisać</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Notatka</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Cena</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Odhaczono: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Usunięto kategorię</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Pominięto błędne ustawienie: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Tego nie da się już cofnąć.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>W Shopperze wystąpił błąd.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Ten plik ma inny format. Wczytaj go poleceniem „shopper import”.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Udostępnianie</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Aktualna</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Zmiany czekają</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Błąd synchronizacji</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Ostatnio: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Synchronizuj</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Odłącz</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Odłączanie</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Brak sieci. Synchronizacja ruszy, gdy serwer będzie dostępny.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Serwer nie odpowiedział poprawnie.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Odrzucono token lub hasło. Połącz listę ponownie.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Na serwerze nie ma już tej listy.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Serwera nie ma już pod tym adresem. Połącz listę ponownie.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Certyfikat serwera nie jest zaufany. Połącz listę ponownie z --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Certyfikat jest nieważny. Sprawdź datę w zegarku.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Serwer nie przyjął zmiany.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Dodano: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Jak ostatnio</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Dodaj pozycje do listy</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Nowe: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Dodano do %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Nie ma nic nowego</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Z wiadomości</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Wiadomości</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Inne wiadomości</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Dodaj (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Wiadomość znika stąd po odczytaniu w telefonie lub odrzuceniu.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Zegarek nie udostępnił wiadomości.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Ta wiadomość dotarła bez tekstu, jak każda ze znakiem „&amp;”.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Nie znaleziono nic do kupienia.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Telefon mógł uciąć ostatnią pozycję.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Dodaj</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Podpowiedzi</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Wklej</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Kopiuj</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Skopiowano</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Edytuj</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Lista, wiadomość lub przepis</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Albo wybierz plik</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Czytaj jak wiadomość z czatu</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Pominięto</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>To za dużo. Limit to 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Zegarek nie odpowiada. To, co tu zrobisz, poczeka na niego.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>To nie jest adres z zegarka. Zeskanuj kod ponownie.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Za dużo błędnych adresów. Zamknij kod na zegarku i otwórz go ponownie.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Połącz tę listę z listą w Home Assistant lub na serwerze CalDAV, np. Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Adres serwera</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Użytkownik (nie dla Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Hasło aplikacji lub token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Więcej opcji</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Własny urząd certyfikacji (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Zezwól na http poza siecią domową</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Lista na serwerze</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Znajdź listy</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Połącz</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Połączono</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Edytuj w telefonie</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Połącz w telefonie</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Udostępnij tę listę przez Home Assistant lub Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Zeskanuj kod</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Połączono</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Zmiany: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Połącz zegarek z Wi-Fi telefonu lub podłącz go do komputera.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Edycja zakończona, jak po dziesięciu minutach bezczynności.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Uruchom ponownie</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Zmieniono: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Odznaczono: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Cena: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Zastąpiono listę: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Zostaje, zmienione później: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Części zmian nie zapisano i przepadły.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Nie można odczytać takiego przepisu. Wklej składniki.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Plik jest uszkodzony lub ucięty w wierszu %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>W pliku nie znaleziono listy.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Już odhaczone, znów potrzebne</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Ceny</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Sumuj ilości, jak w przepisie</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Wiersz %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Kolumna „%1”</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Pole „%1”</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Dalsze wartości: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Nieczytelna cena: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Suma, która się nie zgadza: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Adresy odnośników</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Daty i priorytety zadań</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Tagi i dalsze kategorie</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Tekst wokół produktów</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Ilości, notatki lub ceny bez produktu</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Zbyt długie notatki</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Godziny i nadawcy wiadomości</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Zaufaj sieci</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Offline. Zaufaj tej sieci tylko wtedy, gdy jest twoja.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Ten zegarek udostępnia sieć tylko grupie inet. Uruchom jako root: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Ten adres USB jest dla komputera. Aby użyć telefonu, połącz zegarek z jego Wi-Fi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Odhaczyć kupione gdzie indziej?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Odhaczyć też na %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Odhacz (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>W koszyku: %1</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Pominięto: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Już w koszyku</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Już na liście</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Było: %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Własna lista</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Nazwa listy</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Odznaczanie</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Przenieś resztę</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>za sztukę</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>za %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Ta strona nie ma danych przepisu. Wklej składniki.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Inne odczytanie cen. Przyjęto: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Według wiadomości niepotrzebne: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Zbędne. Usunąć?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Do usunięcia</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>To też?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Zastosuj (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Nowy adres</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Pokaż ponownie kod na zegarku i zeskanuj go. Jeśli nowa strona nie zaproponuje tego, co tu czeka, wpisz poniżej jej adres.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Kontynuuj</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Odrzuć</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Jeszcze nie ma na zegarku: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Cofnięto: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Oczekujące zmiany: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Czekam…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Zmień nazwę</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Usuń tę listę</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Wliczone w wiersz powyżej</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Bez działu</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Już niepotrzebne</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Zapomnij</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Razem %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Bez ceny: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Dodaj do: %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Wybierz…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Pytam serwer…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Zegarek dostanie: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Serwer dostanie: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Połącz ponownie</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Przestać udostępniać tę listę? Obie strony zachowają swoje pozycje.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>Z tą listą jest też połączona lista %1, więc obie by się wymieszały.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Ta lista jest już z nią połączona, więc połączenie zostanie tylko odnowione.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Aby połączyć listę, otwórz tę stronę, skanując kod z zegarka, albo przez USB. Wpisany adres nie ma klucza, który ukrywa hasło w Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Każdy w tej sieci Wi-Fi może zalogować się na zegarek i odczytać hasło. Najpierw uruchom na nim jako root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Zegarek nie może połączyć się z tym serwerem. Sprawdź adres.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Serwer odrzucił nazwę użytkownika, hasło lub token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Pod tym adresem nie ma takiej listy zadań. Najpierw utwórz ją na serwerze.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>To nie jest Home Assistant. Dla innego serwera wpisz nazwę użytkownika.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Nie odpowiada tam ani Home Assistant, ani serwer CalDAV. Sprawdź adres i to, czy zaczyna się od https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Tego adresu nie można użyć. Wpisz go jak https://cloud.example.org. Poza siecią domową trzeba zezwolić na http w dalszych opcjach.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Ten użytkownik nie może zmieniać tej listy. Poproś właściciela o pozwolenie.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Połączenie nie zna tej sieci. Jeśli jest twoja, zaufaj jej na stronie udostępniania na zegarku.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Certyfikat serwera nie jest zaufany. Podaj własny urząd certyfikacji w dalszych opcjach.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Zegarek nie mógł odczytać lub zapisać tego, czego wymaga połączenie.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Język zakupów</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Jak w zegarku</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>%1: pisz na telefonie</translation>
    </message>
</context>
</TS>
