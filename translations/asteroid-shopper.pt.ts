<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Fruta e legumes</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Laticínios</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Carne e peixe</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Padaria</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Congelados</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Mercearia</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Bebidas</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Casa e higiene</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Snacks</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Bebé e animais</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Cenouras, Maçãs</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Leite, Manteiga</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Bacalhau, Frango</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Broa, Pão</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Ervilhas, Gelado</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Arroz, Azeite</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Água, Café</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Esponjas, Papel higiénico</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Bolachas, Chocolate</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Comida de gato, Toalhitas</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Lista de exemplo</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Compras</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Adicionar</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Ordem das secções</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Tudo feito</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Está tudo marcado.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Todas as listas</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Quantidade</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Categorias</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Categoria</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Marcar tudo</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>Limpar marcados</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Esvaziar a lista</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>A limpar</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Cor</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>A eliminar</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>É um exemplo. Esvazie-o ou crie uma lista nova.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>Marcado em %2: %1</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>Apagado de %2: %1</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Eliminado: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Lista apagada: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>Arrumado em %2: %1</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Movido para %2: %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>Desmarcado em %2: %1</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>A lista está vazia.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>O ficheiro ainda está a ser copiado.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>Essa categoria já não existe.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>O armazenamento está cheio.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>O ficheiro não é texto UTF-8.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Guarde o ficheiro em UTF-8.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>O ficheiro tem mais de 4 MiB.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Um artigo tem mais de 2000 caracteres.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>O ficheiro tem mais de 50 000 artigos.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>Esse artigo já não está aqui.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Uma lista leva até 50 000 artigos e 4 MiB.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>Essa lista já não existe.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>O nome tem um carácter não permitido.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>O nome não pode ter dois pontos.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>O nome não pode começar por um ponto.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Escreva primeiro um nome.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>O nome tem mais de 200 bytes.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Esse nome está reservado.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>O nome não pode ter /.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Esse nome já existe.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Erro: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>Permissão negada.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>O armazenamento é só de leitura.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>As definições estavam danificadas e foram repostas. As listas estão a salvo.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>As definições são de um Shopper mais recente. As alterações não são guardadas.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Isso não é um preço.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Não foi possível ler alguns preços.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Os preços são de uma versão mais recente e não podem ser alterados.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Não há espaço para mais preços.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>O nome tem mais de 2000 caracteres.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Achar a secção dos artigos soltos</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>A esquecer</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Nova lista</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>Escrever à mão</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>Ocultar marcados</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Os artigos ficam.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Manter ecrã ligado</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Mover para lista</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>As minhas listas</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Nova categoria</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Ainda por guardar</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Ainda por guardar. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Não foi possível arrumar mais nada.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Reordenar secções só nesta lista</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Aprender a rota</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Ordenar pela sua rota?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>%1 em falta</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>Toque para cancelar</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>Desmarcar tudo</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Escreva no teclado</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Outra coisa…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Toque para escrever</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Preço</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Marcado: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Categoria eliminada</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Uma definição é inválida e foi ignorada: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Já não é possível desfazer.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>O Shopper teve uma falha.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Este ficheiro tem outro formato. Importe-o com «shopper import».</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Partilha</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Em dia</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Alterações pendentes</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Erro ao sincronizar</translation>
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
        <translation>Desassociar</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>A desassociar</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Sem ligação. Sincroniza quando houver acesso ao servidor.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>O servidor não respondeu bem.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Token ou palavra-passe recusados. Volte a associar a lista.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>O servidor já não tem esta lista.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>O servidor já não está neste endereço. Volte a associar a lista.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>O certificado do servidor não é de confiança. Volte a associar a lista com --ca.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>O certificado está fora da validade. Verifique a data do relógio.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>O servidor não aceitou uma alteração.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Definições</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Adicionado: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Como da última vez</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Adicionar os itens a</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>Novos: %1</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>Adicionado a %2: %1</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Nada de novo a adicionar</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>De uma mensagem</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Mensagens</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Outras mensagens</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Adicionar (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Uma mensagem sai daqui quando é lida no telefone ou dispensada.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>O relógio não forneceu as mensagens.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Esta mensagem chegou sem texto, como acontece se tiver «&amp;».</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Não tem nada para comprar.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>O telefone pode ter cortado o último item.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Sugestões</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Colar</translation>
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
        <translation>Fechar</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Uma lista, uma mensagem ou uma receita</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Ou escolha um ficheiro</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Ler como mensagem de conversa</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>É demasiado grande. O limite é 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>O relógio não responde. O que fizer aqui fica à espera.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Este não é o endereço que o relógio mostra. Leia o código de novo.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Demasiados endereços errados. Feche o código no relógio e abra-o de novo.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Ligue esta lista a uma do Home Assistant ou de um servidor CalDAV como o Nextcloud.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Endereço do servidor</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Utilizador (não para o Home Assistant)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Palavra-passe de aplicação ou token</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Mais opções</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>A sua autoridade de certificação (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Permitir http fora da rede de casa</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Lista do servidor</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Procurar listas</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Ligar</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Ligada</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Editar no telefone</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Ligar no telefone</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Partilhe esta lista pelo Home Assistant ou Nextcloud.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Leia o código</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Ligado</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Alterações: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Ligue o relógio ao Wi-Fi do telefone ou a um computador.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>A edição terminou, como após dez minutos sem uso.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Recomeçar</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Alterado: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>Desmarcado: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Preço: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Lista substituída: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Fica, mudou entretanto: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Algumas alterações não foram guardadas e perderam-se.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Não é possível ler este tipo de receita. Cole os ingredientes.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>O ficheiro está danificado ou cortado na linha %1.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Não foi encontrada nenhuma lista no ficheiro.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>Já marcados, de novo precisos</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Preços</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Somar as quantidades, como numa receita</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Linha %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>A coluna «%1»</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>O campo «%1»</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Mais valores: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Um preço ilegível: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Um total que não bate certo: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Os endereços das ligações</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>As datas e prioridades das tarefas</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Etiquetas e outras categorias</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>O texto à volta dos artigos</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Quantidades, notas ou preços sem artigo</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Notas demasiado longas</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>As horas e os remetentes das mensagens</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Confiar na rede</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Sem ligação. Confie nesta rede só se for a sua.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Este relógio só deixa o grupo inet usar a rede. Como root, execute: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Este endereço USB é para um computador. Para um telefone, ligue o relógio ao Wi-Fi dele.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Marcar o que comprou noutra loja?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>Marcar também em %1?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>Marcar (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>%1 no carrinho</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>%1 de fora</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Já no carrinho</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Já na lista</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Antes: %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Criar a sua lista</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Nome da lista</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>A desmarcar</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Mover o que falta</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>cada</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>os %1</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Esta página não tem dados de receita. Cole os ingredientes.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Outra leitura dos preços. Vale esta: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Não é preciso, diz a mensagem: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>A mais. Tirar?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Vai sair</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Isto também?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Aplicar (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Novo endereço</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Mostre de novo o código no relógio e leia-o. Se a nova página não propuser o que espera aqui, ponha abaixo o seu endereço.</translation>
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
        <translation>Ainda não está no relógio: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Anulado: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Alterações em espera: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>A aguardar…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Mudar o nome</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Eliminar esta lista</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Contado numa linha acima</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Sem corredor</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Já não é preciso</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Esquecer</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Total %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Sem preço: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Adicionar a %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>A consultar o servidor…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>O relógio recebe: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>O servidor recebe: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Ligar de novo</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Deixar de partilhar esta lista? Ambos os lados mantêm os seus artigos.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>%1 também está ligada a essa lista, pelo que as duas se misturariam.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Esta lista já está ligada a essa, pelo que a ligação é apenas renovada.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Para ligar, abra esta página lendo o código do relógio ou por USB. A um endereço escrito falta a chave que esconde a sua palavra-passe no Wi-Fi.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Qualquer pessoa neste Wi-Fi pode entrar no relógio e ler a sua palavra-passe. Execute lá primeiro, como root: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>O relógio não alcança esse servidor. Verifique o endereço.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>O servidor recusou o utilizador, a palavra-passe ou o token.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>Não há tal lista de tarefas nesse endereço. Crie primeiro uma no servidor.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Isso não é o Home Assistant. Para outro servidor, preencha o nome de utilizador.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Aí não responde o Home Assistant nem um servidor CalDAV. Verifique o endereço e se começa por https://.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Esse endereço não serve. Escreva-o como https://cloud.example.org. Fora da rede de casa, é preciso permitir http nas outras opções.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Este utilizador não pode alterar essa lista. Peça permissão ao dono.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>A ligação não conhece esta rede. Se for a sua, confie nela na página de partilha do relógio.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>O certificado do servidor não é de confiança. Indique a sua autoridade de certificação nas outras opções.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>O relógio não conseguiu ler ou guardar o que esta ligação precisa.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Idioma das compras</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Como o relógio</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Escreva %1 no telemóvel</translation>
    </message>
</context>
</TS>
