<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Courses</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Fruits et légumes</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Produits laitiers</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Viande et poisson</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Boulangerie</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Surgelés</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Épicerie</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Boissons</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Ménage</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Grignotage</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Bébés et animaux</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Pommes, Carottes</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Beurre, Lait</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Poulet, Saumon</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Baguette, Croissants</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Glace, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Huile d'olive, Riz</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Jus d'orange, Eau</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Éponges, Lessive</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Chocolat, Pop-corn</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Couches, Croquettes</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Liste d'essai</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Courses</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Ajouter un article</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Ordre des rayons</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Terminé</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Tout est coché.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Toutes mes listes</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Quantité</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Catégories</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Catégorie</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Tout cocher</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Effacer les articles cochés</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Vider la liste</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Effacement</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Suppression</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Ceci est un exemple. Videz-le ou créez une liste.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Coché dans %2 : %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>Effacé de %2 : %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Supprimé : %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Liste supprimée : %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>Rangé dans %2 : %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Déplacé vers %2 : %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Décoché dans %2 : %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Cette liste est vide.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Le fichier est en cours de copie.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Cette catégorie n'existe plus.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Le stockage est plein.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Le fichier n’est pas du texte UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Enregistrez le fichier en UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Le fichier dépasse 4 Mio.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Un article dépasse 2 000 caractères.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Le fichier dépasse 50 000 articles.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Cet article n'est plus là.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Limite : 50 000 articles et 4 Mio.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Cette liste n'existe plus.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Le nom contient un caractère interdit.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Le nom ne peut pas contenir de deux-points.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Le nom ne peut pas commencer par un point.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Saisissez d'abord un nom.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Le nom dépasse 200 octets.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Ce nom est réservé.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Le nom ne peut pas contenir de /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Ce nom est déjà pris.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Erreur : %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>L'accès a été refusé.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Le stockage est en lecture seule.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Les réglages, abîmés, ont été réinitialisés. Vos listes sont intactes.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Les réglages viennent d'une version plus récente et ne seront pas modifiés.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Ce n'est pas un prix.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Certains prix n'ont pas pu être lus.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Les prix viennent d'une version plus récente et ne sont pas modifiables.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Il n'y a plus de place pour d'autres prix.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Le nom dépasse 2 000 caractères.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Trouver le rayon des articles non classés</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Oubli en cours</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Nouvelle liste</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Écriture manuscrite</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Masquer les articles cochés</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Ses articles restent.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Garder l'écran allumé</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Déplacer vers</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Mes listes</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Nouvelle catégorie</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Non enregistré</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Pas encore enregistré. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Rien d'autre à classer.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Réordonner les rayons de cette liste seule</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Apprendre mon parcours</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Trier selon votre parcours ?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Reste %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Toucher annule</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Tout décocher</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Tapez au clavier</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Autre chose…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Touchez pour écrire</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Prix</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Coché : %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Catégorie supprimée</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Un réglage non valide est ignoré : %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Il n'est plus possible d'annuler.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>L'application a rencontré une erreur.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Ce fichier a un autre format. Utilisez « shopper import ».</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Partage</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>À jour</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Modifications en attente</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Échec de la synchro</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Dernière synchro : %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Synchroniser</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Dissocier</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Dissociation</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Hors ligne. La synchro reprendra à portée du serveur.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Le serveur n'a pas répondu correctement.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Jeton ou mot de passe refusé. Associez de nouveau la liste.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Le serveur n'a plus cette liste.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Le serveur a changé d'adresse. Associez de nouveau la liste.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Certificat non reconnu. Associez de nouveau avec --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Certificat hors délai. Vérifiez la date de la montre.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Le serveur a refusé une modification.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Ajouté : %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1 ?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Comme la dernière fois</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Ajouter ses articles à</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Nouveau : %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Ajouté à %2 : %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Rien de nouveau à ajouter</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Depuis un message</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Autres messages</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Ajouter (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Un message disparaît d'ici une fois lu sur le téléphone ou balayé.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>La montre n'a pas fourni ses messages.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Ce message est arrivé sans texte, comme tous ceux qui contiennent « &amp; ».</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Rien à acheter n'y a été trouvé.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Le téléphone a peut-être coupé le dernier article.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Suggestions</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Copié</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Une liste, un message ou une recette</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Ou choisir un fichier</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Lire comme un message</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Ignoré</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>C'est trop volumineux. La limite est de 300 ko.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>La montre ne répond pas. Ce que vous faites ici l'attend.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Ce n'est pas l'adresse affichée par la montre. Scannez de nouveau son code.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Trop d'adresses erronées. Fermez le code sur la montre et rouvrez-le.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Liez cette liste à une liste de Home Assistant ou d'un serveur CalDAV comme Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Adresse du serveur</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Identifiant (sauf pour Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Mot de passe d'application ou jeton</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Plus d'options</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Votre autorité de certification (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Autoriser http hors du réseau domestique</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Liste du serveur</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Chercher ses listes</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Lier</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Liée</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Modifier sur téléphone</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Lier sur téléphone</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Partagez cette liste avec Home Assistant ou Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Scannez ce code</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Connecté</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Modifications : %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Connectez la montre au Wi-Fi du téléphone, ou branchez-la à un ordinateur.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>La modification a pris fin, comme après dix minutes d'inactivité.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Relancer</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Modifié : %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Décoché : %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Prix : %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Liste remplacée : %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Gardé, car modifié depuis : %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Des modifications non enregistrées sont perdues.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Ce type de recette est illisible. Collez ses ingrédients.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Le fichier est abîmé ou tronqué à la ligne %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Aucune liste n’a été trouvée dans le fichier.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Déjà cochés, à reprendre</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Prix</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Additionner les quantités, comme pour une recette</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>La colonne « %1 »</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>Le champ « %1 »</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Autres valeurs : %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Un prix illisible : %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Un total qui ne correspond pas : %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Les adresses des liens</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Les dates et priorités des tâches</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Les étiquettes et autres catégories</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Le texte autour des articles</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Des quantités, notes ou prix sans article</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Les notes trop longues</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Les heures et expéditeurs des messages</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Approuver le réseau</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Hors ligne. N’approuvez ce réseau que si c’est le vôtre.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Cette montre réserve le réseau au groupe inet. En root, lancez : %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Cette adresse USB est pour un ordinateur. Pour un téléphone, connectez la montre à son Wi-Fi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Cocher les achats faits ailleurs ?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Cocher aussi dans %1 ?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Cocher (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 dans le chariot</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Laissé de côté : %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Déjà dans le chariot</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Déjà sur la liste</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Avant : %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Créer ma liste</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Démo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Nom de la liste</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Tout décocher</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Déplacer le reste</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>la pièce</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>les %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Cette page n’a pas de données de recette. Collez ses ingrédients.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Une autre lecture des prix. Celle-ci est retenue : %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Inutile selon le message : %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Inutile. Retirer ?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Sera retiré</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Un article aussi ?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Appliquer (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Nouvelle adresse</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Affichez à nouveau le code sur la montre et scannez-le. Si la nouvelle page ne propose pas ce qui attend ici, mettez son adresse ci-dessous.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Continuer</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Pas encore sur la montre : %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Annulé : %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Modifications en attente : %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>En attente…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Supprimer cette liste</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Compté dans une ligne plus haut</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Sans rayon</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Plus nécessaire</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Oublier</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Total %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Sans prix : %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Ajouter à %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Interrogation du serveur…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>La montre reçoit : %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Le serveur reçoit : %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Relier à nouveau</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Ne plus partager cette liste ? Chaque côté garde ses articles.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>%1 est aussi reliée à cette liste : les deux se mélangeraient.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Cette liste y est déjà reliée : le lien est seulement renouvelé.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Pour relier une liste, ouvrez cette page en scannant le code de la montre, ou par USB. Une adresse tapée n'a pas la clé qui cache votre mot de passe sur le Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>N'importe qui sur ce Wi-Fi peut se connecter à la montre et lire votre mot de passe. Lancez-y d'abord, en root : %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>La montre n'atteint pas ce serveur. Vérifiez l'adresse.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Le serveur a refusé le nom d'utilisateur, le mot de passe ou le jeton.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Il n'y a pas de telle liste de tâches à cette adresse. Créez-en d'abord une sur le serveur.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Ce n'est pas Home Assistant. Pour tout autre serveur, indiquez le nom d'utilisateur.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Ni Home Assistant ni un serveur CalDAV n'y répond. Vérifiez l'adresse, et si elle commence par https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Cette adresse est inutilisable. Écrivez-la comme https://cloud.example.org. Hors de chez vous, http doit être autorisé dans les autres options.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Cet utilisateur ne peut pas modifier cette liste. Demandez-en le droit à son propriétaire.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Le lien ne connaît pas ce réseau. Si c'est le vôtre, approuvez-le sur la page de partage de la montre.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Le certificat du serveur n'est pas approuvé. Donnez votre autorité de certification dans les autres options.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>La montre n'a pas pu lire ou enregistrer ce dont ce lien a besoin.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Langue des courses</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Comme la montre</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Écrire en %1 sur le téléphone</translation>
    </message>
</context>
</TS>
