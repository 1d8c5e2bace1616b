<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="he" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>פירות וירקות</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>מוצרי חלב</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>בשר ודגים</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>מאפייה</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>קפואים</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>מזווה</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>משקאות</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>לבית</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>חטיפים</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>תינוק וחיות</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>תפוחים, גזר</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>חמאה, חלב</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>עוף, סלמון</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>פיתות, לחם</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>גלידה, פיצה</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>שמן זית, אורז</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>מיץ תפוזים, מים</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>ספוגים, נייר טואלט</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>שוקולד, פופקורן</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>מגבונים, אוכל לחתולים</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>רשימה לדוגמה</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>קניות</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>הוספה</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>סדר מחלקות</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>זהו, הכול</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>הכול מסומן.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>כל הרשימות</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>כמות</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>קטגוריות</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>קטגוריה</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>סימון הכול</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>ניקוי המסומנים</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>ריקון הרשימה</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>ניקוי</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>צבע</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>מחיקה</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>מחיקה</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>זו דוגמה. אפשר לרוקן אותה או לפתוח רשימה חדשה.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>סומנו ב־%2: %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>נוקו מ־%2: %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>נמחק: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>הרשימה נמחקה: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>מוינו ב־%2: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>הועברו אל %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>בוטל סימון ב־%2: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>הרשימה ריקה.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>הקובץ עדיין בהעתקה.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>הקטגוריה כבר לא קיימת.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>האחסון מלא.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>הקובץ אינו טקסט UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>יש לשמור כ־UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>הקובץ גדול מ־4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>יש פריט עם מעל 2,000 תווים.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>בקובץ מעל 50,000 פריטים.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>הפריט כבר לא כאן.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>ברשימה עד 50,000 פריטים ו־4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>הרשימה כבר לא קיימת.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>בשם יש תו אסור.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>השם לא יכול לכלול נקודתיים.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>השם לא יכול להתחיל בנקודה.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>יש לכתוב שם קודם.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>השם ארוך מ־200 בתים.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>השם הזה שמור.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>השם לא יכול לכלול /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>השם הזה תפוס.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>שגיאה: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>אין הרשאה.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>האחסון לקריאה בלבד.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>ההגדרות נפגמו ואופסו. הרשימות לא נפגעו.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>ההגדרות מגרסה חדשה יותר של Shopper. שינויים בהן לא יישמרו.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>זה לא מחיר.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>חלק מהמחירים לא נקראו.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>המחירים מגרסה חדשה יותר של Shopper ואי אפשר לשנותם.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>אין מקום לעוד מחירים.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>השם ארוך מ־2,000 תווים.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>מיון פריטים למחלקות</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>הסרה</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>רשימה חדשה</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>כתב יד</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>הסתרת המסומנים</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>הפריטים נשארים.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>מסך תמיד דולק</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>העברה לרשימה</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>הרשימות שלי</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>שם</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>קטגוריה חדשה</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>ללא</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>טרם נשמר</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>טרם נשמר. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>אין עוד מה למיין.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>סדר מחלקות לרשימה זו בלבד</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>לימוד המסלול</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>לסדר לפי המסלול שלך?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>עוד %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>הקשה לביטול</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>ביטול כל הסימונים</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>ביטול</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>הקלדה במקלדת</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>משהו אחר…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>הקשה לכתיבה</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>הערה</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>מחיר</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>סומן: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>הקטגוריה נמחקה</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>הגדרה לא תקינה, ולכן לא בשימוש: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>כבר אי אפשר לבטל.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>אירעה תקלה ב־Shopper.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>הקובץ בפורמט אחר. יש לייבא אותו עם "shopper import".</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>שיתוף</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>מסונכרן</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>שינויים ממתינים</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>הסנכרון נכשל</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>סנכרון אחרון: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>סנכרון</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>ניתוק</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>ניתוק</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>אין חיבור. הסנכרון יתבצע כשהשרת יהיה זמין.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>השרת לא ענה כראוי.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>האסימון או הסיסמה נדחו. יש לקשר שוב את הרשימה.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>הרשימה כבר לא נמצאת בשרת.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>השרת כבר לא בכתובת הזו. יש לקשר שוב את הרשימה.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>אישור השרת אינו מהימן. יש לקשר שוב את הרשימה עם ‎--ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>האישור אינו בתוקף. יש לבדוק את השעה בשעון.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>השרת דחה שינוי.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>הגדרות</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>נוסף: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>כמו בפעם שעברה</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>הוספת הפריטים אל</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>חדשים: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>נוספו אל %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>אין מה להוסיף</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>מתוך הודעה</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>הודעות</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>הודעות אחרות</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>הוספה (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>הודעה נעלמת מכאן אחרי שקוראים אותה בטלפון או סוגרים אותה.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>השעון לא מסר את ההודעות.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>ההודעה הגיעה בלי טקסט, כפי שקורה כשיש בה "&amp;".</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>לא נמצא בה מה לקנות.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>ייתכן שהטלפון קטע את הפריט האחרון.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>הוספה</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>הצעות</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>הדבקה</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>העתקה</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>הועתק</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>עריכה</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>סגירה</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>שמירה</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>רשימה, הודעה או מתכון</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>או בחירת קובץ</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>לקרוא כהודעת צ'אט</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>הושמט</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>גדול מדי. הגבול הוא 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>השעון לא עונה. מה שנעשה כאן ימתין לו.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>זו לא הכתובת שהשעון מציג. יש לסרוק שוב את הקוד.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>יותר מדי כתובות שגויות. יש לסגור את הקוד בשעון ולפתוח אותו שוב.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>קישור הרשימה לרשימה ב־Home Assistant או בשרת CalDAV כמו Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>כתובת השרת</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>שם משתמש (לא ל־Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>סיסמת אפליקציה או אסימון</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>עוד אפשרויות</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>רשות אישורים משלך (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>לאפשר http מחוץ לרשת הביתית</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>הרשימה בשרת</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>חיפוש רשימות</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>קישור</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>מקושרת</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>עריכה בטלפון</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>קישור בטלפון</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>שיתוף הרשימה דרך Home Assistant או Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>סריקה בטלפון</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>מחובר</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>שינויים: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>יש לחבר את השעון ל־Wi-Fi של הטלפון או למחשב.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>העריכה הסתיימה, כמו אחרי עשר דקות ללא פעילות.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>שוב</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>שונה: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>בוטל סימון: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>מחיר: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>הרשימה הוחלפה: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>נשאר, כי השתנה מאז: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>חלק מהשינויים לא נשמרו ואבדו.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>אי אפשר לקרוא מתכון כזה. יש להדביק את המצרכים.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>הקובץ פגום או קטוע בשורה %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>לא נמצאה רשימה בקובץ.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>כבר סומן, ונחוץ שוב</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>מחירים</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>לחבר את הכמויות, כמו במתכון</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>שורה %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>העמודה "%1"</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>השדה "%1"</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>ערכים נוספים: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>מחיר לא קריא: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>סכום שלא מסתדר: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>כתובות של קישורים</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>תאריכים ועדיפויות של משימות</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>תגיות וקטגוריות נוספות</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>הטקסט שסביב הפריטים</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>כמויות, הערות או מחירים ללא פריט</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>הערות ארוכות מדי</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>השעות והשולחים של ההודעות</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>לסמוך על הרשת</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>אין חיבור. כדאי לסמוך על הרשת רק אם היא שלך.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>בשעון הזה רק הקבוצה inet ניגשת לרשת. יש להריץ כ־root: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>כתובת ה־USB היא למחשב. לטלפון, יש לחבר את השעון ל־Wi-Fi שלו.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>לסמן מה שנקנה במקום אחר?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>לסמן גם ב־%1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>סימון (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>בעגלה: %1</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>הושמטו: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>בעגלה</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>כבר ברשימה</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>היה %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>רשימה משלך</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>דוגמה</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>שם לרשימה</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>ביטול סימון</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>העברת מה שנשאר</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>ליח'</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>כל ה־%1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>אין בדף נתוני מתכון. יש להדביק את המצרכים.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>קריאה אחרת של המחירים. נבחרה זו: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>לא צריך, לפי ההודעה: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>לא צריך. להסיר?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>יוסר</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>גם זה פריט?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>שינוי (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>כתובת חדשה</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>יש להציג שוב את הקוד בשעון ולסרוק אותו. אם הדף החדש לא מציע את מה שממתין כאן, יש להזין את כתובתו למטה.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>המשך</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>ויתור</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>עדיין לא בשעון: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>בוטל: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>שינויים ממתינים: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>בהמתנה…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>הסרה</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>שינוי שם</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>מחיקת הרשימה</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>נספר בשורה קודמת</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>ללא מחלקה</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>כבר לא צריך</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>לשכוח</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>סה"כ %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>ללא מחיר: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>הוספה אל %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>בחירה…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>ביטול</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>פנייה לשרת…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>השעון יקבל: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>השרת יקבל: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>קישור מחדש</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>להפסיק לשתף את הרשימה? הפריטים יישארו בשני הצדדים.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>גם %1 מקושרת לרשימה הזו, כך ששתי הרשימות יקבלו זו את הפריטים של זו.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>הרשימה כבר מקושרת לשם, ולכן הקישור רק יחודש.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>כדי לקשר רשימה, יש לפתוח את הדף בסריקת הקוד שבשעון או דרך USB. בכתובת מוקלדת חסר המפתח שמסתיר את הסיסמה ב־Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>כל מי שב־Wi-Fi הזה יכול להיכנס לשעון ולקרוא את הסיסמה שלך. קודם יש להריץ בשעון, כ־root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>השעון לא מצליח להגיע לשרת. יש לבדוק את הכתובת.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>השרת דחה את שם המשתמש, הסיסמה או האסימון.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>אין רשימת משימות כזו בכתובת הזו. יש ליצור אחת בשרת קודם.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>זה לא Home Assistant. לכל שרת אחר יש למלא שם משתמש.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>לא Home Assistant ולא שרת CalDAV עונים שם. יש לבדוק את הכתובת, ואם היא מתחילה ב־https://‎.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>אי אפשר להשתמש בכתובת הזו. יש לכתוב אותה כמו https://cloud.example.org. מחוץ לרשת הביתית יש לאפשר http תחת "עוד אפשרויות".</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>למשתמש הזה אסור לשנות את הרשימה. יש לבקש מבעליה הרשאת עריכה.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>הקישור לא מכיר את הרשת הזו. אם היא שלך, אפשר לסמוך עליה בדף השיתוף בשעון.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>אישור השרת אינו מהימן. יש להזין רשות אישורים משלך תחת "עוד אפשרויות".</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>השעון לא הצליח לקרוא או לשמור את מה שהקישור צריך.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>שפת הקניות</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>כמו בשעון</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>כתיבת %1 בטלפון</translation>
    </message>
</context>
</TS>
