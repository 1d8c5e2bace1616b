<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Овощи и фрукты</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Молочное</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Мясо и рыба</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Выпечка</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Заморозка</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Бакалея</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Напитки</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Для дома</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Сладости и снеки</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Дети и питомцы</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Картошка, Яблоки</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Молоко, Сметана</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Курица, Селёдка</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Батон, Хлеб</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Мороженое, Пельмени</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Гречка, Макароны</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Сок, Чай</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Губки, Туалетная бумага</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Печенье, Шоколад</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Корм для кошек, Подгузники</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Для начала</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Покупки</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Добавить</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Порядок отделов</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Всё куплено</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Всё отмечено.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Все списки</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Количество</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Категории</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Категория</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Отметить всё</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Убрать отмеченное</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Очистить список</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Очистка</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Цвет</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Удаление</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Это пример. Очистите его или создайте новый список.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Отмечено в «%2»: %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>Убрано из «%2»: %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Удалено: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Список удалён: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>Разложено в «%2»: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Перенесено в «%2»: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Снято отметок в «%2»: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Список пуст.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Файл ещё копируется.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Этой категории больше нет.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Память заполнена.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Файл не является текстом UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Сохраните файл в UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Файл больше 4 МиБ.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Есть запись длиннее 2000 знаков.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>В файле больше 50 000 записей.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Этого товара здесь больше нет.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Список вмещает 50 000 записей и 4 МиБ.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Этого списка больше нет.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>В названии есть недопустимый знак.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>В названии не должно быть двоеточия.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Название не может начинаться с точки.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Сначала введите название.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Название длиннее 200 байт.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Это служебное название.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>В названии не должно быть знака /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Это название занято.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Ошибка: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Нет доступа.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Память доступна только для чтения.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Настройки были повреждены и сброшены. Списки целы.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Настройки от более новой версии Shopper. Их изменения не сохранятся.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Это не цена.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Не удалось прочитать некоторые цены.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Цены записаны более новой версией, их нельзя изменить.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Для новых цен нет места.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Название длиннее 2000 знаков.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Найти отделы для товаров без отдела</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Удаление</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Новый список</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Ввод от руки</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Скрыть отмеченное</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Товары останутся.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Не гасить экран</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>В другой список</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Мои списки</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Название</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Новая категория</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Не сохранено</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Пока не сохранено. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Больше ничего разложить не удалось.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Менять порядок только в этом списке</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Запоминать маршрут</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Сортировать по маршруту?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Ещё %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Коснитесь для отмены</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Снять все отметки</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Отменить</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Печатайте на клавиатуре</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Другое…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Коснитесь для ввода</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Заметка</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Цена</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Отмечено: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Категория удалена</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Неверная настройка пропущена: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Это уже нельзя отменить.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>В Shopper произошёл сбой.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>У файла другой формат. Загрузите его командой «shopper import».</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Общий доступ</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Всё актуально</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Есть изменения</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Сбой обмена</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Обновлено: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Обновить</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Отвязать</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Отвязка</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Нет связи. Список обновится, когда сервер станет доступен.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Сервер ответил с ошибкой.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Токен или пароль не принят. Привяжите список заново.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>На сервере больше нет этого списка.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Сервера по этому адресу больше нет. Привяжите список заново.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Нет доверия к сертификату сервера. Привяжите список заново с --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Сертификат недействителен. Проверьте дату на часах.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Сервер не принял изменение.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Добавлено: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Как в прошлый раз</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Добавить товары в</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Новых: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Добавлено в «%2»: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Нечего добавить</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Из сообщения</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Сообщения</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Другие сообщения</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Добавить (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Сообщение исчезает отсюда, если прочитать его в телефоне или смахнуть.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Часы не отдали сообщения.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Сообщение пришло без текста: так бывает, если в нём есть «&amp;».</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Покупок в нём не найдено.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Телефон мог обрезать последний товар.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Подсказки</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Скопировано</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Изменить</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Список, сообщение или рецепт</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Или выберите файл</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Читать как сообщение из чата</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Пропущено</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Слишком много. Предел — 300 кБ.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Часы не отвечают. Всё, что вы сделаете здесь, дождётся их.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Это не тот адрес, что на часах. Отсканируйте код ещё раз.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Слишком много неверных адресов. Закройте код на часах и откройте снова.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Свяжите этот список со списком в Home Assistant или на сервере CalDAV, например Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Адрес сервера</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Имя пользователя (не для Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Пароль приложения или токен</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Дополнительно</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Свой центр сертификации (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Разрешить http вне домашней сети</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Список на сервере</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Найти списки</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Связать</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Связано</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Изменить с телефона</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Связать с телефона</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Поделитесь списком через Home Assistant или Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Сканируйте код</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Подключено</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Изменений: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Подключите часы к той же сети Wi-Fi, что и телефон, или к компьютеру.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Редактирование закончено: так бывает после десяти минут простоя.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Начать снова</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Изменено: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Снята отметка: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Цена: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Список заменён: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Оставлено, изменено позже: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Часть изменений не сохранилась и потеряна.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Такой рецепт не читается. Вставьте ингредиенты.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Файл повреждён или оборван в строке %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>В файле не найден список.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Уже отмечены, нужны снова</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Цены</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Складывать количества, как для рецепта</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Строка %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Столбец «%1»</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Поле «%1»</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Других значений: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Нечитаемая цена: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Итог, который не сходится: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Адреса ссылок</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Даты и приоритеты задач</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Метки и прочие категории</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Текст вокруг покупок</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Количества, заметки или цены без покупки</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Слишком длинные заметки</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Время и отправители сообщений</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Доверять сети</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Нет связи. Доверяйте этой сети, только если она ваша.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>На этих часах сеть доступна только группе inet. Выполните от root: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Этот адрес USB — для компьютера. Для телефона подключите часы к его сети Wi-Fi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Отметить купленное в другом месте?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Отметить и в «%1»?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Отметить (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>В корзине: %1</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Пропущено: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Уже в корзине</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Уже в списке</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Было: %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Свой список</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Пример</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Название списка</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Снятие отметок</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Перенести остаток</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>за штуку</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>за все %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>На этой странице нет данных рецепта. Вставьте ингредиенты.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Другое прочтение цен. Принято: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>По сообщению не нужно: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Не нужно. Убрать?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Будет убрано</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Это тоже?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Применить (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Новый адрес</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Снова покажите код на часах и отсканируйте его. Если новая страница не предложит то, что ждёт здесь, введите её адрес ниже.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Продолжить</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Отбросить</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Ещё не на часах: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Отменено: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Изменений в очереди: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Ожидание…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Убрать</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Переименовать</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Удалить этот список</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Учтено в строке выше</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Без отдела</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Больше не нужно</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Забыть</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Итого %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Без цены: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Добавить в «%1»</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Выберите…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Запрос к серверу…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Часы получат: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Сервер получит: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Связать заново</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Больше не делиться этим списком? Товары останутся на обеих сторонах.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>С этим списком уже связан «%1», поэтому оба списка перемешаются.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Этот список уже связан с ним, связь будет только обновлена.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Чтобы связать список, откройте страницу по коду с часов или через USB. В набранном адресе нет ключа, скрывающего пароль в Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Любой в этой сети Wi-Fi может войти на часы и прочитать пароль. Сначала выполните на них от root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Часы не могут связаться с сервером. Проверьте адрес.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Сервер отклонил имя пользователя, пароль или токен.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>По этому адресу нет такого списка задач. Сначала создайте его на сервере.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Это не Home Assistant. Для другого сервера укажите имя пользователя.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Там не отвечает ни Home Assistant, ни сервер CalDAV. Проверьте адрес и начинается ли он с https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Этот адрес не подходит. Пишите как https://cloud.example.org. Вне домашней сети http нужно разрешить в дополнительных параметрах.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Этому пользователю нельзя менять список. Попросите владельца разрешить это.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Связь не знает эту сеть. Если она ваша, подтвердите её на странице общего доступа на часах.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Сертификату сервера нет доверия. Укажите свой центр сертификации в дополнительных параметрах.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Часы не смогли прочитать или сохранить данные этой связи.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Язык покупок</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Как на часах</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>%1: пишите на телефоне</translation>
    </message>
</context>
</TS>
