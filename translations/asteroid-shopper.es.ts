<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Fruta y verdura</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Lácteos</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Carne y pescado</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Panadería</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Congelados</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Despensa</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Bebidas</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Hogar</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Picoteo</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Bebé y mascotas</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Naranjas, Tomates</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Huevos, Leche</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Jamón, Merluza</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Magdalenas, Pan</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Croquetas, Helado</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Aceite de oliva, Arroz</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Agua, Café</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Esponjas, Papel higiénico</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Chocolate, Pipas</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Comida para gatos, Toallitas</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Lista de ejemplo</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Compra</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Añadir</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Orden de pasillos</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Todo listo</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Todo está marcado.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Todas mis listas</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Cantidad</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Categorías</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Marcar todo</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Quitar marcados</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Vaciar la lista</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Quitando</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Eliminando</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Es un ejemplo. Vacíalo o crea una lista nueva.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Marcado en %2: %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>Quitado de %2: %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Eliminado: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Lista eliminada: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>Clasificado en %2: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Movido a %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Desmarcado en %2: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>La lista está vacía.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>El archivo aún se está copiando.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Esa categoría ya no existe.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>No queda espacio.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>El archivo no es texto UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Guarda el archivo como UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>El archivo supera los 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Un artículo supera los 2000 caracteres.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>El archivo supera los 50 000 artículos.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Ese artículo ya no está.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>En una lista caben 50 000 artículos y 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Esa lista ya no existe.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>El nombre tiene un carácter no permitido.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>El nombre no puede llevar dos puntos.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>El nombre no puede empezar por punto.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Escribe antes un nombre.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>El nombre supera los 200 bytes.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Ese nombre está reservado.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>El nombre no puede llevar /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Ese nombre ya existe.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Error: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Permiso denegado.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>El almacenamiento es de solo lectura.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Los ajustes estaban dañados y se han restablecido. Tus listas están a salvo.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Los ajustes son de un Shopper más reciente. Sus cambios no se guardan.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Eso no es un precio.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>No se han podido leer algunos precios.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Los precios son de una versión más reciente y no se pueden cambiar.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>No caben más precios.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>El nombre supera los 2000 caracteres.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Buscar pasillo a lo que no tiene</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Olvidando</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Nueva lista</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Escribir a mano</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Ocultar marcados</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Sus artículos se quedan.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Pantalla encendida</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Mover a otra lista</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Mis listas</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Nueva categoría</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Aún sin guardar</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Aún sin guardar. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>No se pudo clasificar nada más.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Reordenar pasillos solo en esta lista</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Aprender mi ruta</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>¿Ordenar según tu ruta?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>%1 por comprar</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Toca para cancelar</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Desmarcar todo</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Escribe con el teclado</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Otra cosa…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Toca para escribir</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Marcado: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Categoría eliminada</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Un ajuste no es válido y se ignora: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Ya no se puede deshacer.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Shopper ha tenido un fallo.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Este archivo tiene otro formato. Impórtalo con «shopper import».</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Compartir</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Al día</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Cambios pendientes</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Error al sincronizar</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Última vez: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Sincronizar</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Desvincular</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Desvinculando</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Sin conexión. Se sincronizará cuando haya acceso al servidor.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>El servidor no respondió bien.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token o contraseña rechazados. Vuelve a vincular la lista.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>El servidor ya no tiene esta lista.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>El servidor ya no está en esta dirección. Vuelve a vincular la lista.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>El certificado del servidor no es de confianza. Vuelve a vincular la lista con --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>El certificado no está vigente. Revisa la fecha del reloj.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>El servidor no aceptó un cambio.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Añadido: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>¿%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Como la última vez</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Añadir sus artículos a</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Nuevos: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Añadido a %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Nada nuevo que añadir</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Desde un mensaje</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Mensajes</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Otros mensajes</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Añadir (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Un mensaje desaparece de aquí al leerlo en el móvil o descartarlo.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>El reloj no ha entregado sus mensajes.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Este mensaje llegó sin texto, como pasa si contiene «&amp;».</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>No se encontró nada que comprar.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Puede que el móvil haya cortado el último artículo.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Sugerencias</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Copiado</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Una lista, un mensaje o una receta</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>O elige un archivo</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Leer como mensaje de chat</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Es demasiado grande. El límite es de 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>El reloj no responde. Lo que hagas aquí queda en espera.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Esta no es la dirección que muestra el reloj. Escanea su código de nuevo.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Demasiadas direcciones erróneas. Cierra el código en el reloj y ábrelo de nuevo.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Vincula esta lista con una de Home Assistant o de un servidor CalDAV como Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Dirección del servidor</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Usuario (no para Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Contraseña de aplicación o token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Más opciones</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Tu autoridad de certificación (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Permitir http fuera de la red de casa</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Lista del servidor</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Buscar sus listas</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Vincular</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Vinculada</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Editar en el móvil</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Vincular en el móvil</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Comparte esta lista con Home Assistant o Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Escanea el código</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Conectado</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Cambios: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Conecta el reloj a la wifi del móvil o enchúfalo a un ordenador.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>La edición ha terminado, como tras diez minutos sin uso.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Volver a empezar</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Cambiado: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Desmarcado: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Precio: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Lista sustituida: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Se queda, cambió después: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Algunos cambios no se guardaron y se han perdido.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>No se puede leer este tipo de receta. Pega sus ingredientes.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>El archivo está dañado o cortado en la línea %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>No se encontró ninguna lista en el archivo.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Ya marcados, hacen falta otra vez</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Sumar las cantidades, como en una receta</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>La columna «%1»</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>El campo «%1»</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Más valores: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Un precio ilegible: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Un total que no cuadra: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Las direcciones de los enlaces</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Las fechas y prioridades de las tareas</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Etiquetas y otras categorías</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>El texto que rodea a los artículos</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Cantidades, notas o precios sin artículo</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Notas demasiado largas</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Las horas y los remitentes de los mensajes</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Confiar en la red</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Sin conexión. Confía en esta red solo si es la tuya.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Este reloj solo deja usar la red al grupo inet. Ejecuta como root: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Esta dirección USB es para un ordenador. Para un móvil, conecta el reloj a su wifi.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>¿Marcar lo comprado en otra tienda?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>¿Marcar también en %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Marcar (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 en el carro</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Se omite: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Ya en el carro</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Ya en la lista</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Antes: %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Crea tu lista</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Nombre de la lista</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Desmarcando</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Mover lo que falta</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>cada uno</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>los %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Esta página no tiene datos de receta. Pega los ingredientes.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Otra lectura de los precios. Se toma esta: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>No hace falta, según el mensaje: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Sobra. ¿Quitar?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Se quitará</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>¿Esto también?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Aplicar (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Nueva dirección</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Vuelve a mostrar el código en el reloj y escanéalo. Si la página nueva no ofrece lo que espera aquí, pon abajo su dirección.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Continuar</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Aún no está en el reloj: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Deshecho: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Cambios en espera: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Esperando…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Cambiar el nombre</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Eliminar esta lista</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Incluido en una línea anterior</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Sin pasillo</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Ya no hace falta</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Olvidar</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Total %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Sin precio: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Añadir a %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Consultando al servidor…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>El reloj recibe: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>El servidor recibe: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Volver a vincular</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>¿Dejar de compartir esta lista? Ambos lados conservan sus artículos.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>%1 también está vinculada a esa lista, así que ambas se mezclarían.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Esta lista ya está vinculada a esa, así que solo se renueva el vínculo.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Para vincular, abre esta página escaneando el código del reloj o por USB. A una dirección tecleada le falta la clave que oculta tu contraseña en la wifi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Cualquiera en esta wifi puede entrar en el reloj y leer tu contraseña. Ejecuta antes en él, como root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>El reloj no llega a ese servidor. Revisa la dirección.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>El servidor rechazó el usuario, la contraseña o el token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>No hay tal lista de tareas en esa dirección. Crea una antes en el servidor.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Eso no es Home Assistant. Para otro servidor, escribe el nombre de usuario.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Ahí no responde Home Assistant ni un servidor CalDAV. Revisa la dirección y si empieza por https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Esa dirección no sirve. Escríbela como https://cloud.example.org. Fuera de tu red, hay que permitir http en las demás opciones.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Este usuario no puede cambiar esa lista. Pide permiso a su dueño.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>El vínculo no conoce esta red. Si es la tuya, confía en ella en la página de compartir del reloj.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>El certificado del servidor no es de confianza. Indica tu autoridad de certificación en las demás opciones.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>El reloj no pudo leer o guardar lo que necesita este vínculo.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Idioma de la compra</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Como el reloj</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Escribe %1 en el móvil</translation>
    </message>
</context>
</TS>
