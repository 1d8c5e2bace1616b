<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Produce</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Dairy</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Meat &amp; Fish</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Bakery</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Frozen</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Pantry</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Drinks</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Household</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Snacks</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Baby &amp; Pet</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Apples, Carrots</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Butter, Milk</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Chicken, Salmon</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Bagels, Bread</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Ice cream, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Olive oil, Rice</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Orange juice, Water</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Sponges, Toilet paper</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Chocolate, Popcorn</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Baby wipes, Cat food</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Starter Pack</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Shopping</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Add Item</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Aisle Order</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>All done</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Everything is checked off.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>All My Hauls</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Amount</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Categories</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Category</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Check All Items</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Clear Checked Items</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Clear This Haul</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Clearing</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Colour</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Delete</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Deleting</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>This is a demo. Clear it, or start a fresh haul.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>%1 checked on %2</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>%1 cleared from %2</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Deleted: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Haul deleted: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>%1 filed on %2</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>%1 moved to %2</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>%1 unchecked on %2</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>This haul is empty.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>The file is still being copied.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>That category is gone.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>The storage is full.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>The file is not UTF-8 text.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Save the file as UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>The file is over 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>An item is over 2,000 characters.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>The file has over 50,000 items.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>That item is no longer here.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>A haul holds 50,000 items and 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>That haul is gone.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>The name has a character that cannot be used.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>The name cannot have a colon.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>The name cannot start with a dot.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Write a name first.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>The name is over 200 bytes.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>That name is reserved.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>The name cannot have a /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>That name is taken.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Error: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Permission was denied.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>The storage is read-only.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>The settings were damaged and have been reset. Your hauls are safe.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>The settings are from a newer Shopper. Changes to them are not kept.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>That is not a price.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Some prices could not be read.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>The prices are from a newer Shopper and cannot be changed.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>There is no room for more prices.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>The name is over 2,000 characters.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Find Aisles for Unsorted Items</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Forgetting it</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Fresh Haul</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Handwriting</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Hide Checked Items</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Its items stay.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Keep Display On</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Move to Haul</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>My Hauls</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>New Category</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>None</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Not saved yet</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Not saved yet. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Nothing more could be filed.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Reorder Aisles in This Haul Only</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Learn My Route</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Sort aisles as you walk?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>%1 left</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Tap to cancel</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Uncheck All Items</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Undo</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Type on your keyboard</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Something else…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Tap to write</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Price</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Checked: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Category deleted</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>A setting is not valid, and is ignored: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>That can no longer be undone.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Shopper ran into a fault.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>This file is in another format. Bring it in with “shopper import”.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Sharing</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>In step</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Changes waiting</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Sync failed</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Last synced %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Sync Now</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Unlink</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Unlinking</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Offline. It syncs when the server is in reach.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>The server did not answer properly.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>The token or password was refused. Link the haul again.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>The server no longer has this list.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>The server is no longer at this address. Link the haul again.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>The server's certificate is not trusted. Link the haul again with --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>The certificate is out of date. Check the watch's clock.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>The server did not take a change.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Settings</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Added: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Same as last time</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Add its items to</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>%1 new</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>%1 added to %2</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Nothing new to add</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>From a message</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Other messages</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Add these (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>A message is gone from here once you read it on the phone or dismiss it.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>The watch did not give its messages.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>This message came with no text, as one does that has “&amp;” in it.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Nothing to buy was found in it.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>The phone may have cut the last item short.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Add</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Suggestions</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Paste</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Copy</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Copied</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Edit</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Close</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Save</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>A list, a message or a recipe</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Or choose a file</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Read it as a chat message</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Left out</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>That is too large. The limit is 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>The watch does not answer. What you do here waits for it.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>This is not the address that the watch shows. Scan its code again.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Too many wrong addresses. Close the code on the watch, and open it again.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>The server's address</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>User name (not for Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>App password or token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>More options</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Your own certificate authority (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Allow http beyond the home network</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>The server's list</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Find its lists</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Linked</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Edit on Phone</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Link on Phone</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Share this haul through Home Assistant or Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Scan with a phone</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Connected</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Changes: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Put the watch on your phone's Wi-Fi, or plug it into a computer.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Editing has ended, as it does after ten idle minutes.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Start Again</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Changed: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Unchecked: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Price: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Haul replaced: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Kept, as it changed since: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Some changes could not be saved, and are lost.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>This kind of recipe cannot be read. Paste its ingredients.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>The file is damaged or cut short at line %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>No list of items was found in the file.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Checked already, and needed again</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Prices</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Add up the amounts, as for a recipe</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Line %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>The column “%1”</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>The field “%1”</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Further values: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>A price that cannot be read: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>A total that does not add up: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>The addresses of links</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>The dates and priorities of tasks</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Tags and further categories</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>The text around the items</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Amounts, notes or prices that fit no item</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Notes that are too long</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>The times and senders of messages</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Trust Network</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Offline. Trust this network only if it is your own.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>This watch lets only the group inet use the network. As root, run: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Check off what was bought elsewhere?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Check off on %1 too?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Check these (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 in the trolley</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>%1 left out</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>In the trolley</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>On the list already</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Was %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Start Your Own</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Name your haul</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Unchecking</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Move What Is Left</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>each</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>all %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>This page has no recipe data. Paste its ingredients.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Another reading of the prices. This one is taken: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Not needed, the message says: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Not needed. Remove?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Will be removed</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>An item too?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Change these (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>New address</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Carry On</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Discard</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Not yet on the watch: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Undone: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Changes waiting: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Waiting…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Remove</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Rename</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Delete This Haul</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Counted in a line above</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>No aisle</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>No longer needed</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Forget</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Total %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>With no price: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Add to %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Choose…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Cancel</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Asking the server…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>The watch gets: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>The server gets: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Link Again</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Stop sharing this haul? Both sides keep their items.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>%1 is linked to that list too, so the two hauls would get each other's items.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>This haul is linked to that list already, so the link is only renewed.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>The watch cannot reach that server. Check the address.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>The server refused the user name, the password or the token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>No such to-do list is at that address. Make one on the server first.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>That is not Home Assistant. For any other server, fill in the user name.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>This user may not change that list. Ask its owner to allow editing.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>The server's certificate is not trusted. Give your own certificate authority under More options.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>The watch could not read or store what this link needs.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Shopping Language</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Same as the watch</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Write %1 on your phone</translation>
    </message>
</context>
</TS>
