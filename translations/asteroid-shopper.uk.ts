<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Овочі й фрукти</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Молочне</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>М'ясо й риба</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Випічка</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Заморожене</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Бакалія</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Напої</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Для дому</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Ласощі</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Діти й тварини</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Морква, Яблука</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Масло, Молоко</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Курка, Лосось</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Батон, Хліб</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Вареники, Морозиво</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Гречка, Олія</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Вода, Сік</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Губки, Туалетний папір</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Печиво, Шоколад</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Корм для котів, Підгузки</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Для початку</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Покупки</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Додати</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Порядок відділів</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Готово</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Усе позначено.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Усі списки</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Кількість</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Категорії</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Категорія</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Позначити все</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Прибрати куплене</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Очистити список</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Очищення</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Колір</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Видалити</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Видалення</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Це приклад. Очистьте його або почніть новий список.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>%2: позначено %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>%2: прибрано %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Видалено: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Список видалено: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>%2: розкладено %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Перенесено в %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>%2: знято позначок %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Список порожній.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Файл ще копіюється.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Категорії вже немає.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Пам'ять заповнена.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Файл не є текстом UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Збережіть файл в UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Файл більший за 4 МіБ.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>У товарі понад 2000 знаків.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>У файлі понад 50 000 товарів.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Цього товару вже немає.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Межа списку: 50 000 товарів і 4 МіБ.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Списку вже немає.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>У назві є недозволений знак.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Назва не може мати двокрапки.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Назва не може починатися з крапки.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Спершу введіть назву.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Назва довша за 200 байтів.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Назву зарезервовано.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Назва не може містити /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Така назва вже є.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Помилка: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Немає дозволу.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Пам'ять лише для читання.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Налаштування були пошкоджені, їх скинуто. Списки цілі.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Налаштування з новішого Shopper. Зміни не збережуться.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Це не ціна.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Деякі ціни не прочитано.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Ціни з новішого Shopper, їх не можна змінити.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Немає місця для нових цін.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Назва довша за 2000 знаків.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Розкласти по відділах</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Забуваю</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Новий список</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Від руки</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Ховати куплене</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Товари лишаться.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Не гасити екран</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Перенести в</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Мої списки</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Нова категорія</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Немає</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Не збережено</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Не збережено. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Більше нічого не розкладено.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Порядок відділів лише в цьому списку</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Вчити мій шлях</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Сортувати за вашим шляхом?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Ще %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Дотик скасує</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Зняти всі позначки</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Вернути</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Пишіть на клавіатурі</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Щось інше…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Ввести назву</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Нотатка</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Ціна</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Позначено: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Категорію видалено</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Хибне налаштування пропущено: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Цього вже не скасувати.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>У Shopper стався збій.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Файл в іншому форматі. Додайте його через «shopper import».</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Спільний доступ</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Актуально</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Зміни чекають</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Збій обміну</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Оновлено %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Оновити</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Відв'язати</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Відв'язую</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Офлайн. Оновиться, коли сервер стане доступним.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Сервер відповів неправильно.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Токен або пароль відхилено. Прив'яжіть список знову.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>На сервері вже немає цього списку.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Сервера вже немає за цією адресою. Прив'яжіть список знову.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Сертифікат сервера ненадійний. Прив'яжіть список знову з --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Сертифікат прострочено. Перевірте час на годиннику.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Сервер не прийняв зміну.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Параметри</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Додано: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Як минулого разу</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Додати товари в</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Нових: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>%2: додано %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Нічого нового</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>З повідомлення</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Повідомлення</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Інші</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Додати (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Повідомлення зникає звідси, щойно ви прочитаєте його на телефоні чи закриєте.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Годинник не надав повідомлень.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Повідомлення прийшло без тексту. Так буває, коли в ньому є «&amp;».</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Покупок у ньому не знайдено.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Телефон міг обрізати останній товар.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Додати</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Підказки</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Вставити</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Копіювати</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Скопійовано</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Змінити</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Закрити</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Зберегти</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Список, повідомлення чи рецепт</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Або виберіть файл</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Читати як повідомлення</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Пропущено</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Завеликий обсяг. Межа — 300 кБ.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Годинник не відповідає. Ваші зміни чекатимуть на нього.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Годинник показує іншу адресу. Зіскануйте код ще раз.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Забагато хибних адрес. Закрийте код на годиннику й відкрийте знову.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Прив'яжіть цей список до списку в Home Assistant або на сервері CalDAV, як-от Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Адреса сервера</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Користувач (не для Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Пароль застосунку або токен</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Додатково</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Власний центр сертифікації (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Дозволити http поза домашньою мережею</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Список на сервері</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Знайти списки</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Прив'язати</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Прив'язано</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Змінити з телефона</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Зв'язати з телефона</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Діліться списком через Home Assistant або Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Скануйте телефоном</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>З'єднано</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Змін: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Під'єднайте годинник до Wi-Fi телефона або до комп'ютера.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Редагування завершено після десяти хвилин простою.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Почати знову</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Змінено: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Без позначки: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Ціна: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Список замінено: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Лишилося, бо вже змінено: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Деякі зміни не збережено, їх утрачено.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Такий рецепт не прочитати. Вставте його інгредієнти.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Файл пошкоджено або обрізано в рядку %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>У файлі не знайдено списку товарів.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Уже позначено й потрібно знову</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Ціни</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Додавати кількості, як для рецепта</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Рядок %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Стовпець «%1»</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Поле «%1»</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Інші значення: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Незрозуміла ціна: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Сума, що не сходиться: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Адреси посилань</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Дати й пріоритети завдань</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Мітки та інші категорії</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Текст навколо товарів</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Кількості, нотатки чи ціни без товару</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Задовгі нотатки</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Час і відправники повідомлень</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Довіряти мережі</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Офлайн. Довіряйте лише власній мережі.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Мережа тут доступна лише групі inet. Виконайте як root: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Ця USB-адреса для комп'ютера. Для телефона під'єднайте годинник до його Wi-Fi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Позначити куплене деінде?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Позначити й у %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Позначити (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>У кошику: %1</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Пропущено: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>У кошику</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Уже в списку</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Було %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Почати свій</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Демо</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Назвіть список</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Знімаю позначки</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Перенести решту</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>за шт.</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>за %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>На сторінці немає даних рецепта. Вставте інгредієнти.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Ціни можна прочитати інакше. Узято: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>У повідомленні сказано, що не треба: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Не треба. Прибрати?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Буде прибрано</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Теж товар?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Змінити (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Нова адреса</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Знову покажіть код на годиннику й зіскануйте його. Якщо нова сторінка не запропонує того, що чекає тут, вставте її адресу нижче.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Далі</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Відкинути</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Ще не на годиннику: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Скасовано: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Змін у черзі: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Чекаю…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Прибрати</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Змінити назву</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Видалити список</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Ураховано в рядку вище</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Без відділу</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Уже не треба</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Забути</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Разом %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Без ціни: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Додати в %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Вибрати…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Скасувати</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Запит до сервера…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Годинник отримає: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Сервер отримає: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Прив'язати знову</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Припинити ділитися списком? Товари лишаться з обох боків.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>До того списку прив'язано й %1, тож обидва списки отримають товари один одного.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Ці списки вже зв'язано, тож зв'язок лише оновиться.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Щоб прив'язати список, відкрийте сторінку за кодом із годинника або через USB. У набраній адресі немає ключа, що ховає пароль у Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Будь-хто в цій мережі Wi-Fi може ввійти в годинник і прочитати ваш пароль. Спершу виконайте на ньому як root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Годинник не бачить цього сервера. Перевірте адресу.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Сервер відхилив ім'я, пароль або токен.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>За цією адресою немає такого списку справ. Спершу створіть його на сервері.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Це не Home Assistant. Для інших серверів укажіть користувача.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Там не відповідає ні Home Assistant, ні сервер CalDAV. Перевірте адресу й чи починається вона з https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Ця адреса не підходить. Пишіть її як https://cloud.example.org. Поза домашньою мережею http слід дозволити в розділі «Додатково».</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Цей користувач не може змінювати список. Попросіть власника дозволити зміни.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Ця мережа невідома. Якщо вона ваша, довіртеся їй на годиннику, на сторінці «Спільний доступ».</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Сертифікат сервера ненадійний. Укажіть власний центр сертифікації в розділі «Додатково».</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Годинник не зміг прочитати чи зберегти дані зв'язку.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Мова покупок</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Як на годиннику</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>%1: пишіть з телефона</translation>
    </message>
</context>
</TS>
