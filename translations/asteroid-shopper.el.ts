<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="el" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Μαναβική</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Γαλακτοκομικά</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Κρέας &amp; ψάρι</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Φούρνος</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Κατεψυγμένα</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Τρόφιμα</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Ποτά</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Σπίτι</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Σνακ</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Μωρό &amp; ζώα</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Μήλα, Καρότα</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Βούτυρο, Γάλα</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Κοτόπουλο, Σολομός</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Κουλούρια, Ψωμί</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Παγωτό, Πίτσα</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Ελαιόλαδο, Ρύζι</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Χυμός πορτοκάλι, Νερό</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Σφουγγάρια, Χαρτί υγείας</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Σοκολάτα, Ποπ κορν</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Μωρομάντηλα, Γατοτροφή</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Δείγμα</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Ψώνια</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Προσθήκη</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Σειρά τμημάτων</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Όλα έτοιμα</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Όλα είναι τσεκαρισμένα.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Όλες οι λίστες</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Ποσότητα</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Κατηγορίες</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Κατηγορία</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Τσεκάρισμα όλων</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Σβήσε τα τσεκαρισμένα</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Άδειασμα λίστας</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Σβήσιμο</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Χρώμα</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Διαγραφή</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Διαγραφή</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Αυτό είναι δείγμα. Αδειάστε το ή φτιάξτε νέα λίστα.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>%2: τσεκαρίστηκαν %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>%2: σβήστηκαν %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Διαγράφηκε: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Διαγραφή λίστας: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>%2: σε τμήματα %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Μεταφορά σε %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>%2: ξετσεκάρισμα %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Η λίστα είναι άδεια.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Το αρχείο αντιγράφεται ακόμη.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Η κατηγορία δεν υπάρχει.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Ο χώρος γέμισε.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Το αρχείο δεν είναι κείμενο UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Αποθηκεύστε το ως UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Το αρχείο ξεπερνά τα 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Ένα είδος ξεπερνά τους 2.000 χαρακτήρες.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Το αρχείο έχει πάνω από 50.000 είδη.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Το είδος δεν υπάρχει πια.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Μια λίστα χωρά 50.000 είδη και 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Η λίστα δεν υπάρχει.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Το όνομα έχει μη επιτρεπτό χαρακτήρα.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Το όνομα δεν δέχεται άνω κάτω τελεία.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Το όνομα δεν αρχίζει με τελεία.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Γράψτε πρώτα όνομα.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Το όνομα ξεπερνά τα 200 byte.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Το όνομα είναι δεσμευμένο.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Το όνομα δεν δέχεται /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Το όνομα υπάρχει ήδη.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Σφάλμα: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Δεν δόθηκε άδεια.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Ο χώρος είναι μόνο για ανάγνωση.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Οι ρυθμίσεις χάλασαν και έγινε επαναφορά. Οι λίστες είναι ασφαλείς.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Οι ρυθμίσεις είναι από νεότερο Shopper. Οι αλλαγές δεν κρατιούνται.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Αυτό δεν είναι τιμή.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Κάποιες τιμές δεν διαβάστηκαν.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Οι τιμές είναι από νεότερο Shopper και δεν αλλάζουν.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Δεν χωρούν άλλες τιμές.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Το όνομα ξεπερνά τους 2.000 χαρακτήρες.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Βρες τμήμα για τα υπόλοιπα</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Αφαίρεση</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Νέα λίστα</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Χειρόγραφο</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Κρύψε τα τσεκαρισμένα</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Τα είδη μένουν.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Οθόνη αναμμένη</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Σε άλλη λίστα</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Λίστες</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Όνομα</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Νέα κατηγορία</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Καμία</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Δεν σώθηκε ακόμη</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Δεν σώθηκε ακόμη. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Δεν βρέθηκαν άλλα τμήματα.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Σειρά τμημάτων μόνο εδώ</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Μάθε τη διαδρομή</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Τμήματα όπως περπατάτε;</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Ακόμη %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Άγγιγμα: άκυρο</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Ξετσεκάρισμα όλων</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Αναίρεση</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Γράψτε στο πληκτρολόγιο</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Κάτι άλλο…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Γράψτε εδώ</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Σημείωση</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Τιμή</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Τσεκ: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Η κατηγορία σβήστηκε</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Μια ρύθμιση είναι άκυρη και αγνοείται: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Δεν αναιρείται πια.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Το Shopper βρήκε σφάλμα.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Το αρχείο έχει άλλη μορφή. Εισαγάγετέ το με «shopper import».</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Κοινή χρήση</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Ενήμερη</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Εκκρεμούν αλλαγές</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Αποτυχία</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Τελευταία: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Συγχρονισμός</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Αποσύνδεση</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Αποσύνδεση</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Εκτός δικτύου. Θα συγχρονιστεί όταν βρεθεί ο διακομιστής.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Ο διακομιστής δεν απάντησε σωστά.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Ο κωδικός ή το token απορρίφθηκε. Συνδέστε ξανά τη λίστα.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Ο διακομιστής δεν έχει πια τη λίστα.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Ο διακομιστής άλλαξε διεύθυνση. Συνδέστε ξανά τη λίστα.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Το πιστοποιητικό δεν είναι έμπιστο. Συνδέστε ξανά τη λίστα με --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Το πιστοποιητικό δεν ισχύει. Ελέγξτε την ώρα του ρολογιού.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Ο διακομιστής δεν δέχτηκε μια αλλαγή.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Ρυθμίσεις</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Μπήκε: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1;</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Όπως πριν</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Προσθήκη ειδών σε</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Νέα: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Προσθήκη σε %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Τίποτα νέο</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Από μήνυμα</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Μηνύματα</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Άλλα μηνύματα</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Προσθήκη (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Ένα μήνυμα φεύγει από εδώ μόλις το διαβάσετε στο κινητό ή το κλείσετε.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Το ρολόι δεν έδωσε τα μηνύματα.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Το μήνυμα ήρθε χωρίς κείμενο, όπως γίνεται όταν περιέχει «&amp;».</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Δεν βρέθηκε κάτι για αγορά.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Το κινητό ίσως έκοψε το τελευταίο είδος.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Προσθήκη</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Προτάσεις</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Επικόλληση</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Αντιγραφή</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Αντιγράφηκε</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Αλλαγή</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Κλείσιμο</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Αποθήκευση</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Λίστα, μήνυμα ή συνταγή</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Ή επιλέξτε αρχείο</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Ανάγνωση ως μήνυμα</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Έμειναν έξω</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Πολύ μεγάλο. Το όριο είναι 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Το ρολόι δεν απαντά. Ό,τι κάνετε εδώ θα το περιμένει.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Δεν είναι η διεύθυνση που δείχνει το ρολόι. Σαρώστε ξανά τον κωδικό.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Πολλές λάθος διευθύνσεις. Κλείστε τον κωδικό στο ρολόι και ανοίξτε τον ξανά.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Συνδέστε τη λίστα με μία στο Home Assistant ή σε διακομιστή CalDAV, όπως το Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Διεύθυνση διακομιστή</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Όνομα χρήστη (όχι για Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Κωδικός εφαρμογής ή token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Άλλες επιλογές</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Δική σας αρχή πιστοποίησης (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Αποδοχή http εκτός οικιακού δικτύου</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Λίστα διακομιστή</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Εύρεση λιστών</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Σύνδεση</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Συνδέθηκε</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Αλλαγή στο κινητό</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Σύνδεση στο κινητό</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Μοιραστείτε τη λίστα μέσω Home Assistant ή Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Σάρωση με κινητό</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Συνδέθηκε</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Αλλαγές: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Βάλτε το ρολόι στο Wi-Fi του κινητού ή συνδέστε το σε υπολογιστή.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Η επεξεργασία έληξε, όπως μετά από δέκα λεπτά αδράνειας.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Από την αρχή</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Άλλαξε: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Χωρίς τσεκ: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Τιμή: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Αντικαταστάθηκε: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Έμεινε, γιατί άλλαξε μετά: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Κάποιες αλλαγές δεν σώθηκαν και χάθηκαν.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Τέτοια συνταγή δεν διαβάζεται. Επικολλήστε τα υλικά.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Το αρχείο χάλασε ή κόπηκε στη γραμμή %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Δεν βρέθηκε λίστα στο αρχείο.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Ήδη τσεκαρισμένο, χρειάζεται ξανά</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Τιμές</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Άθροιση ποσοτήτων, όπως σε συνταγή</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Γραμμή %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>Η στήλη «%1»</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Το πεδίο «%1»</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Άλλες τιμές: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Τιμή που δεν διαβάζεται: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Σύνολο που δεν βγαίνει: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Οι διευθύνσεις συνδέσμων</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Ημερομηνίες και προτεραιότητες εργασιών</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Ετικέτες και άλλες κατηγορίες</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Το κείμενο γύρω από τα είδη</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Ποσότητες, σημειώσεις ή τιμές χωρίς είδος</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Πολύ μεγάλες σημειώσεις</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Ώρες και αποστολείς μηνυμάτων</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Έμπιστο δίκτυο</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Εκτός δικτύου. Εμπιστευτείτε το μόνο αν είναι δικό σας.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Σε αυτό το ρολόι μόνο η ομάδα inet έχει δίκτυο. Ως root, εκτελέστε: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Η διεύθυνση USB είναι για υπολογιστή. Για κινητό, βάλτε το ρολόι στο Wi-Fi του.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Τσεκ σε όσα αγοράστηκαν αλλού;</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Τσεκ και σε %1;</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Τσεκάρισμα (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>Στο καρότσι: %1</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Εκτός: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Στο καρότσι</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Ήδη στη λίστα</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Ήταν %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Δική σας λίστα</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Δείγμα</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Όνομα λίστας</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Ξετσεκάρισμα</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Μεταφορά υπολοίπων</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>το ένα</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>και τα %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Η σελίδα δεν έχει δεδομένα συνταγής. Επικολλήστε τα υλικά.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Άλλη ανάγνωση των τιμών. Ισχύει αυτή: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Δεν χρειάζεται, λέει το μήνυμα: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Περιττό. Αφαίρεση;</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Θα αφαιρεθεί</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Είδος κι αυτό;</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Αλλαγή (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Νέα διεύθυνση</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Δείξτε ξανά τον κωδικό στο ρολόι και σαρώστε τον. Αν η νέα σελίδα δεν προτείνει όσα περιμένουν εδώ, βάλτε τη διεύθυνσή της πιο κάτω.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Συνέχεια</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Απόρριψη</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Όχι ακόμη στο ρολόι: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Αναιρέθηκε: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Αλλαγές σε αναμονή: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Αναμονή…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Αφαίρεση</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Μετονομασία</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Διαγραφή λίστας</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Μετρήθηκε πιο πάνω</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Χωρίς τμήμα</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Δεν χρειάζεται πια</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Ξέχνα το</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Σύνολο %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Χωρίς τιμή: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Προσθήκη σε %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Επιλογή…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Άκυρο</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Ερώτηση διακομιστή…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Το ρολόι παίρνει: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Ο διακομιστής παίρνει: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Νέα σύνδεση</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Διακοπή κοινής χρήσης; Και οι δύο πλευρές κρατούν τα είδη τους.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>Και η λίστα %1 συνδέεται εκεί, οπότε οι δύο λίστες θα έπαιρναν η μία τα είδη της άλλης.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Η λίστα συνδέεται ήδη εκεί, οπότε η σύνδεση απλώς ανανεώνεται.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Για σύνδεση, ανοίξτε τη σελίδα σαρώνοντας τον κωδικό του ρολογιού ή μέσω USB. Μια πληκτρολογημένη διεύθυνση δεν έχει το κλειδί που κρύβει τον κωδικό σας στο Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Οποιοσδήποτε σε αυτό το Wi-Fi μπορεί να μπει στο ρολόι και να δει τον κωδικό σας. Εκτελέστε πρώτα στο ρολόι, ως root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Το ρολόι δεν βρίσκει τον διακομιστή. Ελέγξτε τη διεύθυνση.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Ο διακομιστής απέρριψε το όνομα χρήστη, τον κωδικό ή το token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Δεν υπάρχει τέτοια λίστα εργασιών εκεί. Φτιάξτε πρώτα μία στον διακομιστή.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Δεν είναι Home Assistant. Για άλλον διακομιστή, συμπληρώστε όνομα χρήστη.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Εκεί δεν απαντά ούτε Home Assistant ούτε διακομιστής CalDAV. Ελέγξτε τη διεύθυνση και αν αρχίζει με https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Η διεύθυνση δεν κάνει. Γράψτε την όπως https://cloud.example.org. Εκτός οικιακού δικτύου, το http πρέπει να επιτραπεί στις Άλλες επιλογές.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Ο χρήστης δεν μπορεί να αλλάξει τη λίστα. Ζητήστε άδεια από τον κάτοχο.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Η σύνδεση δεν ξέρει αυτό το δίκτυο. Αν είναι δικό σας, ορίστε το έμπιστο στην Κοινή χρήση του ρολογιού.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Το πιστοποιητικό δεν είναι έμπιστο. Δώστε τη δική σας αρχή πιστοποίησης στις Άλλες επιλογές.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Το ρολόι δεν μπόρεσε να διαβάσει ή να σώσει όσα θέλει η σύνδεση.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Γλώσσα αγορών</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Όπως το ρολόι</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Γράψτε %1 στο κινητό</translation>
    </message>
</context>
</TS>
