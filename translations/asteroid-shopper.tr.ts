<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Shopper</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Manav</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Süt ürünleri</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Et ve balık</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Fırın</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Donuk gıda</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Temel gıda</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>İçecek</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Ev ve bakım</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Atıştırmalık</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Bebek ve pet</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Elma, Havuç</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Tereyağı, Süt</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Tavuk, Somon</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Simit, Ekmek</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Dondurma, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Zeytinyağı, Pirinç</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Portakal suyu, Su</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Sünger, Tuvalet kağıdı</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Çikolata, Patlamış mısır</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Bebek bezi, Kedi maması</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Örnek liste</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Alışveriş</translation>
    </message>
    <message id="id-add-item">
        <source>Add Item</source>
        <translation>Ürün ekle</translation>
    </message>
    <message id="id-aisle-order">
        <source>Aisle Order</source>
        <translation>Reyon sırası</translation>
    </message>
    <message id="id-all-done">
        <source>All done</source>
        <translation>Hepsi tamam</translation>
    </message>
    <message id="id-all-hidden">
        <source>Everything is checked off.</source>
        <translation>Hepsi işaretlendi.</translation>
    </message>
    <message id="id-all-my-hauls">
        <source>All My Hauls</source>
        <translation>Tüm listeler</translation>
    </message>
    <message id="id-amount">
        <source>Amount</source>
        <translation>Miktar</translation>
    </message>
    <message id="id-categories">
        <source>Categories</source>
        <translation>Kategoriler</translation>
    </message>
    <message id="id-category">
        <source>Category</source>
        <translation>Kategori</translation>
    </message>
    <message id="id-check-all">
        <source>Check All Items</source>
        <translation>Tümünü işaretle</translation>
    </message>
    <message id="id-clear-checked">
        <source>Clear Checked Items</source>
        <translation>İşaretlileri sil</translation>
    </message>
    <message id="id-clear-list">
        <source>Clear This Haul</source>
        <translation>Listeyi boşalt</translation>
    </message>
    <message id="id-clearing">
        <source>Clearing</source>
        <translation>Siliniyor</translation>
    </message>
    <message id="id-color">
        <source>Colour</source>
        <translation>Renk</translation>
    </message>
    <message id="id-delete">
        <source>Delete</source>
        <translation>Sil</translation>
    </message>
    <message id="id-deleting">
        <source>Deleting</source>
        <translation>Siliniyor</translation>
    </message>
    <message id="id-demo-note">
        <source>This is a demo. Clear it, or start a fresh haul.</source>
        <translation>Bu bir örnek. Boşaltın ya da yeni liste açın.</translation>
    </message>
    <message id="id-done-check-all">
        <source>%1 checked on %2</source>
        <translation>%2: %1 işaretlendi</translation>
    </message>
    <message id="id-done-clear">
        <source>%1 cleared from %2</source>
        <translation>%2: %1 silindi</translation>
    </message>
    <message id="id-done-delete">
        <source>Deleted: %1</source>
        <translation>Silindi: %1</translation>
    </message>
    <message id="id-done-delete-list">
        <source>Haul deleted: %2</source>
        <translation>Liste silindi: %2</translation>
    </message>
    <message id="id-done-file">
        <source>%1 filed on %2</source>
        <translation>%2: %1 yerleştirildi</translation>
    </message>
    <message id="id-done-move">
        <source>%1 moved to %2</source>
        <translation>Taşındı (%2): %1</translation>
    </message>
    <message id="id-done-uncheck-all">
        <source>%1 unchecked on %2</source>
        <translation>%2: %1 işaret kalktı</translation>
    </message>
    <message id="id-empty-list">
        <source>This haul is empty.</source>
        <translation>Bu liste boş.</translation>
    </message>
    <message id="id-error-busy">
        <source>The file is still being copied.</source>
        <translation>Dosya hâlâ kopyalanıyor.</translation>
    </message>
    <message id="id-error-category-gone">
        <source>That category is gone.</source>
        <translation>O kategori artık yok.</translation>
    </message>
    <message id="id-error-disk-full">
        <source>The storage is full.</source>
        <translation>Depolama dolu.</translation>
    </message>
    <message id="id-error-file-binary">
        <source>The file is not UTF-8 text.</source>
        <translation>Dosya UTF-8 metni değil.</translation>
    </message>
    <message id="id-error-file-encoding">
        <source>Save the file as UTF-8.</source>
        <translation>Dosyayı UTF-8 kaydedin.</translation>
    </message>
    <message id="id-error-file-large">
        <source>The file is over 4 MiB.</source>
        <translation>Dosya 4 MiB'den büyük.</translation>
    </message>
    <message id="id-error-file-line">
        <source>An item is over 2,000 characters.</source>
        <translation>Bir ürün 2.000 karakteri aşıyor.</translation>
    </message>
    <message id="id-error-file-many">
        <source>The file has over 50,000 items.</source>
        <translation>Dosyada 50.000'den çok ürün var.</translation>
    </message>
    <message id="id-error-item-gone">
        <source>That item is no longer here.</source>
        <translation>O ürün artık burada yok.</translation>
    </message>
    <message id="id-error-list-full">
        <source>A haul holds 50,000 items and 4 MiB.</source>
        <translation>Liste en çok 50.000 ürün ve 4 MiB alır.</translation>
    </message>
    <message id="id-error-list-gone">
        <source>That haul is gone.</source>
        <translation>O liste artık yok.</translation>
    </message>
    <message id="id-error-name-character">
        <source>The name has a character that cannot be used.</source>
        <translation>Adda kullanılamayan bir karakter var.</translation>
    </message>
    <message id="id-error-name-colon">
        <source>The name cannot have a colon.</source>
        <translation>Adda iki nokta olamaz.</translation>
    </message>
    <message id="id-error-name-dot">
        <source>The name cannot start with a dot.</source>
        <translation>Ad noktayla başlayamaz.</translation>
    </message>
    <message id="id-error-name-empty">
        <source>Write a name first.</source>
        <translation>Önce bir ad yazın.</translation>
    </message>
    <message id="id-error-name-long">
        <source>The name is over 200 bytes.</source>
        <translation>Ad 200 baytı aşıyor.</translation>
    </message>
    <message id="id-error-name-reserved">
        <source>That name is reserved.</source>
        <translation>Bu ad ayrılmış.</translation>
    </message>
    <message id="id-error-name-slash">
        <source>The name cannot have a /.</source>
        <translation>Adda / olamaz.</translation>
    </message>
    <message id="id-error-name-taken">
        <source>That name is taken.</source>
        <translation>Bu ad zaten var.</translation>
    </message>
    <message id="id-error-other">
        <source>Error: %1</source>
        <translation>Hata: %1</translation>
    </message>
    <message id="id-error-permission">
        <source>Permission was denied.</source>
        <translation>İzin verilmedi.</translation>
    </message>
    <message id="id-error-read-only">
        <source>The storage is read-only.</source>
        <translation>Depolama salt okunur.</translation>
    </message>
    <message id="id-error-settings-damaged">
        <source>The settings were damaged and have been reset. Your hauls are safe.</source>
        <translation>Ayarlar bozuktu, sıfırlandı. Listeleriniz güvende.</translation>
    </message>
    <message id="id-error-settings-newer">
        <source>The settings are from a newer Shopper. Changes to them are not kept.</source>
        <translation>Ayarlar daha yeni bir Shopper'dan. Değişiklikler saklanmaz.</translation>
    </message>
    <message id="id-error-price">
        <source>That is not a price.</source>
        <translation>Bu bir fiyat değil.</translation>
    </message>
    <message id="id-error-prices-damaged">
        <source>Some prices could not be read.</source>
        <translation>Bazı fiyatlar okunamadı.</translation>
    </message>
    <message id="id-error-prices-newer">
        <source>The prices are from a newer Shopper and cannot be changed.</source>
        <translation>Fiyatlar daha yeni bir Shopper'dan, değiştirilemez.</translation>
    </message>
    <message id="id-error-prices-full">
        <source>There is no room for more prices.</source>
        <translation>Başka fiyata yer yok.</translation>
    </message>
    <message id="id-error-text-long">
        <source>The name is over 2,000 characters.</source>
        <translation>Ad 2.000 karakteri aşıyor.</translation>
    </message>
    <message id="id-file-items">
        <source>Find Aisles for Unsorted Items</source>
        <translation>Reyonsuz ürünleri yerleştir</translation>
    </message>
    <message id="id-forgetting">
        <source>Forgetting it</source>
        <translation>Unutuluyor</translation>
    </message>
    <message id="id-fresh-haul">
        <source>Fresh Haul</source>
        <translation>Yeni liste</translation>
    </message>
    <message id="id-handwriting">
        <source>Handwriting</source>
        <translation>El yazısı</translation>
    </message>
    <message id="id-hide-checked">
        <source>Hide Checked Items</source>
        <translation>İşaretlileri gizle</translation>
    </message>
    <message id="id-items-stay">
        <source>Its items stay.</source>
        <translation>Ürünleri kalır.</translation>
    </message>
    <message id="id-keep-display-on">
        <source>Keep Display On</source>
        <translation>Ekran açık kalsın</translation>
    </message>
    <message id="id-move-to-haul">
        <source>Move to Haul</source>
        <translation>Listeye taşı</translation>
    </message>
    <message id="id-my-hauls">
        <source>My Hauls</source>
        <translation>Listelerim</translation>
    </message>
    <message id="id-name">
        <source>Name</source>
        <translation>Ad</translation>
    </message>
    <message id="id-new-category">
        <source>New Category</source>
        <translation>Yeni kategori</translation>
    </message>
    <message id="id-no-category">
        <source>None</source>
        <translation>Yok</translation>
    </message>
    <message id="id-not-saved">
        <source>Not saved yet</source>
        <translation>Kaydedilmedi</translation>
    </message>
    <message id="id-not-saved-because">
        <source>Not saved yet. %1</source>
        <translation>Henüz kaydedilmedi. %1</translation>
    </message>
    <message id="id-nothing-filed">
        <source>Nothing more could be filed.</source>
        <translation>Başka ürün yerleşmedi.</translation>
    </message>
    <message id="id-own-aisle-order">
        <source>Reorder Aisles in This Haul Only</source>
        <translation>Bu listeye özel reyon sırası</translation>
    </message>
    <message id="id-learn-route">
        <source>Learn My Route</source>
        <translation>Rotamı öğren</translation>
    </message>
    <message id="id-route-offer">
        <source>Sort aisles as you walk?</source>
        <translation>Rotaya göre sıralansın mı?</translation>
    </message>
    <message id="id-remaining">
        <source>%1 left</source>
        <translation>Kalan: %1</translation>
    </message>
    <message id="id-tap-to-cancel">
        <source>Tap to cancel</source>
        <translation>İptal için dokun</translation>
    </message>
    <message id="id-uncheck-all">
        <source>Uncheck All Items</source>
        <translation>İşaretleri kaldır</translation>
    </message>
    <message id="id-undo">
        <source>Undo</source>
        <translation>Geri al</translation>
    </message>
    <message id="id-use-keyboard">
        <source>Type on your keyboard</source>
        <translation>Klavyenizle yazın</translation>
    </message>
    <message id="id-write-item">
        <source>Something else…</source>
        <translation>Başka bir şey…</translation>
    </message>
    <message id="id-write-name">
        <source>Tap to write</source>
        <translation>Dokunup yazın</translation>
    </message>
    <message id="id-note">
        <source>Note</source>
        <translation>Not</translation>
    </message>
    <message id="id-price">
        <source>Price</source>
        <translation>Fiyat</translation>
    </message>
    <message id="id-done-check">
        <source>Checked: %1</source>
        <translation>Alındı: %1</translation>
    </message>
    <message id="id-done-delete-category">
        <source>Category deleted</source>
        <translation>Kategori silindi</translation>
    </message>
    <message id="id-error-setting">
        <source>A setting is not valid, and is ignored: %1</source>
        <translation>Geçersiz bir ayar yok sayıldı: %1</translation>
    </message>
    <message id="id-error-undo-lost">
        <source>That can no longer be undone.</source>
        <translation>Bu artık geri alınamaz.</translation>
    </message>
    <message id="id-error-internal">
        <source>Shopper ran into a fault.</source>
        <translation>Shopper'da hata oluştu.</translation>
    </message>
    <message id="id-error-file-import">
        <source>This file is in another format. Bring it in with “shopper import”.</source>
        <translation>Bu dosya başka biçimde. “shopper import” ile içe aktarın.</translation>
    </message>
    <message id="id-sharing">
        <source>Sharing</source>
        <translation>Paylaşım</translation>
    </message>
    <message id="id-sharing-in-step">
        <source>In step</source>
        <translation>Güncel</translation>
    </message>
    <message id="id-sharing-waiting">
        <source>Changes waiting</source>
        <translation>Değişiklik var</translation>
    </message>
    <message id="id-sharing-failed">
        <source>Sync failed</source>
        <translation>Eşitlenemedi</translation>
    </message>
    <message id="id-sharing-last">
        <source>Last synced %1</source>
        <translation>Son eşitleme: %1</translation>
    </message>
    <message id="id-sync-now">
        <source>Sync Now</source>
        <translation>Eşitle</translation>
    </message>
    <message id="id-unlink">
        <source>Unlink</source>
        <translation>Bağı kes</translation>
    </message>
    <message id="id-unlinking">
        <source>Unlinking</source>
        <translation>Bağ kesiliyor</translation>
    </message>
    <message id="id-sync-offline">
        <source>Offline. It syncs when the server is in reach.</source>
        <translation>Çevrimdışı. Sunucuya erişince eşitlenir.</translation>
    </message>
    <message id="id-sync-server">
        <source>The server did not answer properly.</source>
        <translation>Sunucu düzgün yanıt vermedi.</translation>
    </message>
    <message id="id-sync-secret">
        <source>The token or password was refused. Link the haul again.</source>
        <translation>Belirteç veya parola reddedildi. Listeyi yeniden bağlayın.</translation>
    </message>
    <message id="id-sync-no-list">
        <source>The server no longer has this list.</source>
        <translation>Bu liste artık sunucuda yok.</translation>
    </message>
    <message id="id-sync-address">
        <source>The server is no longer at this address. Link the haul again.</source>
        <translation>Sunucu artık bu adreste değil. Listeyi yeniden bağlayın.</translation>
    </message>
    <message id="id-sync-untrusted">
        <source>The server's certificate is not trusted. Link the haul again with --ca.</source>
        <translation>Sunucu sertifikası güvenilir değil. Listeyi --ca ile yeniden bağlayın.</translation>
    </message>
    <message id="id-sync-clock">
        <source>The certificate is out of date. Check the watch's clock.</source>
        <translation>Sertifika tarihi geçersiz. Saatin tarihine bakın.</translation>
    </message>
    <message id="id-sync-refused">
        <source>The server did not take a change.</source>
        <translation>Sunucu bir değişikliği almadı.</translation>
    </message>
    <message id="id-settings">
        <source>Settings</source>
        <translation>Ayarlar</translation>
    </message>
    <message id="id-done-add">
        <source>Added: %1</source>
        <translation>Eklendi: %1</translation>
    </message>
    <message id="id-spelling">
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message id="id-same-as-last-time">
        <source>Same as last time</source>
        <translation>Geçen seferki gibi</translation>
    </message>
    <message id="id-add-items-to">
        <source>Add its items to</source>
        <translation>Ürünlerini şuna ekle</translation>
    </message>
    <message id="id-new-count">
        <source>%1 new</source>
        <translation>%1 yeni</translation>
    </message>
    <message id="id-done-add-all">
        <source>%1 added to %2</source>
        <translation>%2: %1 eklendi</translation>
    </message>
    <message id="id-error-nothing-to-add">
        <source>Nothing new to add</source>
        <translation>Eklenecek yeni şey yok</translation>
    </message>
    <message id="id-from-message">
        <source>From a message</source>
        <translation>Mesajdan</translation>
    </message>
    <message id="id-messages">
        <source>Messages</source>
        <translation>Mesajlar</translation>
    </message>
    <message id="id-other-messages">
        <source>Other messages</source>
        <translation>Diğer mesajlar</translation>
    </message>
    <message id="id-add-chosen">
        <source>Add these (%1)</source>
        <translation>Ekle (%1)</translation>
    </message>
    <message id="id-messages-missing">
        <source>A message is gone from here once you read it on the phone or dismiss it.</source>
        <translation>Telefonda okunan ya da kapatılan mesaj buradan kalkar.</translation>
    </message>
    <message id="id-messages-failed">
        <source>The watch did not give its messages.</source>
        <translation>Saat mesajlarını vermedi.</translation>
    </message>
    <message id="id-message-empty">
        <source>This message came with no text, as one does that has “&amp;” in it.</source>
        <translation>Bu mesaj metinsiz geldi; içinde “&amp;” olanlar böyle gelir.</translation>
    </message>
    <message id="id-message-asks-nothing">
        <source>Nothing to buy was found in it.</source>
        <translation>Alınacak bir şey bulunamadı.</translation>
    </message>
    <message id="id-message-cut">
        <source>The phone may have cut the last item short.</source>
        <translation>Telefon son ürünü kesmiş olabilir.</translation>
    </message>
    <message id="id-web-add">
        <source>Add</source>
        <translation>Ekle</translation>
    </message>
    <message id="id-web-suggestions">
        <source>Suggestions</source>
        <translation>Öneriler</translation>
    </message>
    <message id="id-web-paste">
        <source>Paste</source>
        <translation>Yapıştır</translation>
    </message>
    <message id="id-web-copy">
        <source>Copy</source>
        <translation>Kopyala</translation>
    </message>
    <message id="id-web-copied">
        <source>Copied</source>
        <translation>Kopyalandı</translation>
    </message>
    <message id="id-web-edit">
        <source>Edit</source>
        <translation>Düzenle</translation>
    </message>
    <message id="id-web-close">
        <source>Close</source>
        <translation>Kapat</translation>
    </message>
    <message id="id-web-save">
        <source>Save</source>
        <translation>Kaydet</translation>
    </message>
    <message id="id-web-paste-text">
        <source>A list, a message or a recipe</source>
        <translation>Liste, mesaj ya da tarif</translation>
    </message>
    <message id="id-web-paste-file">
        <source>Or choose a file</source>
        <translation>Ya da dosya seçin</translation>
    </message>
    <message id="id-web-is-message">
        <source>Read it as a chat message</source>
        <translation>Sohbet mesajı olarak oku</translation>
    </message>
    <message id="id-web-left-out">
        <source>Left out</source>
        <translation>Atlananlar</translation>
    </message>
    <message id="id-web-too-large">
        <source>That is too large. The limit is 300 kB.</source>
        <translation>Çok büyük. Sınır 300 kB.</translation>
    </message>
    <message id="id-web-away">
        <source>The watch does not answer. What you do here waits for it.</source>
        <translation>Saat yanıt vermiyor. Burada yaptıklarınız bekletilir.</translation>
    </message>
    <message id="id-web-wrong-address">
        <source>This is not the address that the watch shows. Scan its code again.</source>
        <translation>Bu, saatin gösterdiği adres değil. Kodu yeniden tarayın.</translation>
    </message>
    <message id="id-web-locked">
        <source>Too many wrong addresses. Close the code on the watch, and open it again.</source>
        <translation>Çok fazla yanlış adres. Saatteki kodu kapatıp yeniden açın.</translation>
    </message>
    <message id="id-web-link-what">
        <source>Link this haul to a list on Home Assistant or a CalDAV server such as Nextcloud.</source>
        <translation>Bu listeyi Home Assistant'taki ya da Nextcloud gibi bir CalDAV sunucusundaki listeye bağlayın.</translation>
    </message>
    <message id="id-web-server">
        <source>The server's address</source>
        <translation>Sunucu adresi</translation>
    </message>
    <message id="id-web-user">
        <source>User name (not for Home Assistant)</source>
        <translation>Kullanıcı adı (Home Assistant hariç)</translation>
    </message>
    <message id="id-web-secret">
        <source>App password or token</source>
        <translation>Uygulama parolası veya belirteç</translation>
    </message>
    <message id="id-web-more">
        <source>More options</source>
        <translation>Diğer seçenekler</translation>
    </message>
    <message id="id-web-authority">
        <source>Your own certificate authority (PEM)</source>
        <translation>Kendi sertifika yetkiliniz (PEM)</translation>
    </message>
    <message id="id-web-allow-http">
        <source>Allow http beyond the home network</source>
        <translation>Ev ağı dışında http'ye izin ver</translation>
    </message>
    <message id="id-web-remote">
        <source>The server's list</source>
        <translation>Sunucudaki liste</translation>
    </message>
    <message id="id-web-find-lists">
        <source>Find its lists</source>
        <translation>Listeleri bul</translation>
    </message>
    <message id="id-web-link">
        <source>Link</source>
        <translation>Bağla</translation>
    </message>
    <message id="id-web-linked">
        <source>Linked</source>
        <translation>Bağlandı</translation>
    </message>
    <message id="id-edit-on-phone">
        <source>Edit on Phone</source>
        <translation>Telefonda düzenle</translation>
    </message>
    <message id="id-link-on-phone">
        <source>Link on Phone</source>
        <translation>Telefonda bağla</translation>
    </message>
    <message id="id-sharing-how">
        <source>Share this haul through Home Assistant or Nextcloud.</source>
        <translation>Listeyi Home Assistant veya Nextcloud ile paylaşın.</translation>
    </message>
    <message id="id-phone-scan">
        <source>Scan with a phone</source>
        <translation>Telefonla tarayın</translation>
    </message>
    <message id="id-phone-connected">
        <source>Connected</source>
        <translation>Bağlandı</translation>
    </message>
    <message id="id-phone-changes">
        <source>Changes: %1</source>
        <translation>Değişiklik: %1</translation>
    </message>
    <message id="id-phone-no-network">
        <source>Put the watch on your phone's Wi-Fi, or plug it into a computer.</source>
        <translation>Saati telefonun Wi-Fi ağına ya da bilgisayara bağlayın.</translation>
    </message>
    <message id="id-phone-ended">
        <source>Editing has ended, as it does after ten idle minutes.</source>
        <translation>Düzenleme bitti; on dakika boş kalınca biter.</translation>
    </message>
    <message id="id-phone-again">
        <source>Start Again</source>
        <translation>Yine başlat</translation>
    </message>
    <message id="id-done-edit">
        <source>Changed: %1</source>
        <translation>Değişti: %1</translation>
    </message>
    <message id="id-done-uncheck">
        <source>Unchecked: %1</source>
        <translation>İşaret kalktı: %1</translation>
    </message>
    <message id="id-done-price">
        <source>Price: %1</source>
        <translation>Fiyat: %1</translation>
    </message>
    <message id="id-done-replace">
        <source>Haul replaced: %2</source>
        <translation>Liste değişti: %2</translation>
    </message>
    <message id="id-undo-kept">
        <source>Kept, as it changed since: %1</source>
        <translation>Sonradan değiştiği için kaldı: %1</translation>
    </message>
    <message id="id-error-changes-lost">
        <source>Some changes could not be saved, and are lost.</source>
        <translation>Bazı değişiklikler kaydedilemedi ve kayboldu.</translation>
    </message>
    <message id="id-error-file-recipe">
        <source>This kind of recipe cannot be read. Paste its ingredients.</source>
        <translation>Bu tür tarif okunamıyor. Malzemelerini yapıştırın.</translation>
    </message>
    <message id="id-error-file-broken">
        <source>The file is damaged or cut short at line %1.</source>
        <translation>Dosya %1. satırda bozuk ya da kesik.</translation>
    </message>
    <message id="id-error-file-no-list">
        <source>No list of items was found in the file.</source>
        <translation>Dosyada ürün listesi bulunamadı.</translation>
    </message>
    <message id="id-web-in-trolley">
        <source>Checked already, and needed again</source>
        <translation>İşaretliydi, yine gerekiyor</translation>
    </message>
    <message id="id-web-prices">
        <source>Prices</source>
        <translation>Fiyatlar</translation>
    </message>
    <message id="id-web-sums">
        <source>Add up the amounts, as for a recipe</source>
        <translation>Miktarları tarifteki gibi topla</translation>
    </message>
    <message id="id-web-left-line">
        <source>Line %1</source>
        <translation>Satır %1</translation>
    </message>
    <message id="id-web-left-column">
        <source>The column “%1”</source>
        <translation>“%1” sütunu</translation>
    </message>
    <message id="id-web-left-field">
        <source>The field “%1”</source>
        <translation>“%1” alanı</translation>
    </message>
    <message id="id-web-left-more">
        <source>Further values: %1</source>
        <translation>Diğer değerler: %1</translation>
    </message>
    <message id="id-web-left-price">
        <source>A price that cannot be read: %1</source>
        <translation>Okunamayan fiyat: %1</translation>
    </message>
    <message id="id-web-left-total">
        <source>A total that does not add up: %1</source>
        <translation>Tutmayan toplam: %1</translation>
    </message>
    <message id="id-web-left-links">
        <source>The addresses of links</source>
        <translation>Bağlantı adresleri</translation>
    </message>
    <message id="id-web-left-dates">
        <source>The dates and priorities of tasks</source>
        <translation>Görev tarihleri ve öncelikleri</translation>
    </message>
    <message id="id-web-left-tags">
        <source>Tags and further categories</source>
        <translation>Etiketler ve ek kategoriler</translation>
    </message>
    <message id="id-web-left-words">
        <source>The text around the items</source>
        <translation>Ürünlerin çevresindeki metin</translation>
    </message>
    <message id="id-web-left-strays">
        <source>Amounts, notes or prices that fit no item</source>
        <translation>Hiçbir ürüne uymayan miktar, not veya fiyat</translation>
    </message>
    <message id="id-web-left-notes">
        <source>Notes that are too long</source>
        <translation>Çok uzun notlar</translation>
    </message>
    <message id="id-web-left-senders">
        <source>The times and senders of messages</source>
        <translation>Mesaj saatleri ve gönderenler</translation>
    </message>
    <message id="id-trust-network">
        <source>Trust Network</source>
        <translation>Ağa güven</translation>
    </message>
    <message id="id-sync-other-network">
        <source>Offline. Trust this network only if it is your own.</source>
        <translation>Çevrimdışı. Bu ağa yalnızca sizinse güvenin.</translation>
    </message>
    <message id="id-no-sockets">
        <source>This watch lets only the group inet use the network. As root, run: %1</source>
        <translation>Bu saatte ağı yalnızca inet grubu kullanabilir. Root olarak çalıştırın: %1</translation>
    </message>
    <message id="id-phone-usb">
        <source>This USB address is for a computer. For a phone, put the watch on its Wi-Fi.</source>
        <translation>Bu USB adresi bilgisayar içindir. Telefon için saati onun Wi-Fi ağına bağlayın.</translation>
    </message>
    <message id="id-bought-offer">
        <source>Check off what was bought elsewhere?</source>
        <translation>Başka yerde alınanlar işaretlensin mi?</translation>
    </message>
    <message id="id-bought-offer-on">
        <source>Check off on %1 too?</source>
        <translation>%1 için de işaretle?</translation>
    </message>
    <message id="id-check-chosen">
        <source>Check these (%1)</source>
        <translation>İşaretle (%1)</translation>
    </message>
    <message id="id-trolley-count">
        <source>%1 in the trolley</source>
        <translation>Sepette: %1</translation>
    </message>
    <message id="id-dropped-count">
        <source>%1 left out</source>
        <translation>Atlanan: %1</translation>
    </message>
    <message id="id-in-trolley">
        <source>In the trolley</source>
        <translation>Sepette</translation>
    </message>
    <message id="id-already-there">
        <source>On the list already</source>
        <translation>Zaten listede</translation>
    </message>
    <message id="id-was">
        <source>Was %1</source>
        <translation>Önceki: %1</translation>
    </message>
    <message id="id-start-own">
        <source>Start Your Own</source>
        <translation>Liste oluştur</translation>
    </message>
    <message id="id-demo">
        <source>Demo</source>
        <translation>Örnek</translation>
    </message>
    <message id="id-name-haul">
        <source>Name your haul</source>
        <translation>Listeye ad verin</translation>
    </message>
    <message id="id-unchecking">
        <source>Unchecking</source>
        <translation>Kaldırılıyor</translation>
    </message>
    <message id="id-move-rest">
        <source>Move What Is Left</source>
        <translation>Kalanları taşı</translation>
    </message>
    <message id="id-price-each">
        <source>each</source>
        <translation>tanesi</translation>
    </message>
    <message id="id-price-all">
        <source>all %1</source>
        <translation>%1 tanesi</translation>
    </message>
    <message id="id-error-file-no-recipe">
        <source>This page has no recipe data. Paste its ingredients.</source>
        <translation>Bu sayfada tarif verisi yok. Malzemeleri yapıştırın.</translation>
    </message>
    <message id="id-web-left-reading">
        <source>Another reading of the prices. This one is taken: %1</source>
        <translation>Fiyatlar başka türlü de okunabilir. Seçilen: %1</translation>
    </message>
    <message id="id-web-left-not-needed">
        <source>Not needed, the message says: %1</source>
        <translation>Mesaja göre gerekmiyor: %1</translation>
    </message>
    <message id="id-offer-removal">
        <source>Not needed. Remove?</source>
        <translation>Gerekmiyor. Silinsin mi?</translation>
    </message>
    <message id="id-will-be-removed">
        <source>Will be removed</source>
        <translation>Silinecek</translation>
    </message>
    <message id="id-not-read">
        <source>An item too?</source>
        <translation>Bu da ürün mü?</translation>
    </message>
    <message id="id-apply-chosen">
        <source>Change these (%1)</source>
        <translation>Değiştir (%1)</translation>
    </message>
    <message id="id-web-new-address">
        <source>New address</source>
        <translation>Yeni adres</translation>
    </message>
    <message id="id-web-new-address-how">
        <source>Show the code on the watch again and scan it. If the new page does not offer what waits here, put its address below.</source>
        <translation>Saatte kodu yeniden açıp tarayın. Yeni sayfa burada bekleyenleri sunmazsa adresini aşağıya yazın.</translation>
    </message>
    <message id="id-web-carry-on">
        <source>Carry On</source>
        <translation>Devam et</translation>
    </message>
    <message id="id-web-discard">
        <source>Discard</source>
        <translation>Vazgeç</translation>
    </message>
    <message id="id-web-leftovers">
        <source>Not yet on the watch: %1</source>
        <translation>Henüz saatte değil: %1</translation>
    </message>
    <message id="id-web-undone">
        <source>Undone: %1</source>
        <translation>Geri alındı: %1</translation>
    </message>
    <message id="id-web-waiting">
        <source>Changes waiting: %1</source>
        <translation>Bekleyen değişiklik: %1</translation>
    </message>
    <message id="id-web-wait">
        <source>Waiting…</source>
        <translation>Bekleniyor…</translation>
    </message>
    <message id="id-web-remove">
        <source>Remove</source>
        <translation>Kaldır</translation>
    </message>
    <message id="id-web-rename">
        <source>Rename</source>
        <translation>Adını değiştir</translation>
    </message>
    <message id="id-web-delete-list">
        <source>Delete This Haul</source>
        <translation>Bu listeyi sil</translation>
    </message>
    <message id="id-web-repeated">
        <source>Counted in a line above</source>
        <translation>Üstteki bir satırda sayıldı</translation>
    </message>
    <message id="id-web-unfiled">
        <source>No aisle</source>
        <translation>Reyonsuz</translation>
    </message>
    <message id="id-web-not-needed">
        <source>No longer needed</source>
        <translation>Artık gerekmiyor</translation>
    </message>
    <message id="id-web-forget">
        <source>Forget</source>
        <translation>Unut</translation>
    </message>
    <message id="id-web-total">
        <source>Total %1</source>
        <translation>Toplam %1</translation>
    </message>
    <message id="id-web-unpriced">
        <source>With no price: %1</source>
        <translation>Fiyatsız: %1</translation>
    </message>
    <message id="id-web-add-to">
        <source>Add to %1</source>
        <translation>Ekle: %1</translation>
    </message>
    <message id="id-web-choose">
        <source>Choose…</source>
        <translation>Seçin…</translation>
    </message>
    <message id="id-web-cancel">
        <source>Cancel</source>
        <translation>İptal</translation>
    </message>
    <message id="id-web-asking">
        <source>Asking the server…</source>
        <translation>Sunucuya soruluyor…</translation>
    </message>
    <message id="id-web-to-watch">
        <source>The watch gets: %1</source>
        <translation>Saate gidecek: %1</translation>
    </message>
    <message id="id-web-to-server">
        <source>The server gets: %1</source>
        <translation>Sunucuya gidecek: %1</translation>
    </message>
    <message id="id-web-link-again">
        <source>Link Again</source>
        <translation>Yeniden bağla</translation>
    </message>
    <message id="id-web-unlink-sure">
        <source>Stop sharing this haul? Both sides keep their items.</source>
        <translation>Paylaşım durdurulsun mu? Ürünler iki tarafta da kalır.</translation>
    </message>
    <message id="id-web-link-taken">
        <source>%1 is linked to that list too, so the two hauls would get each other's items.</source>
        <translation>%1 de o listeye bağlı; iki listenin ürünleri birbirine karışır.</translation>
    </message>
    <message id="id-web-link-renews">
        <source>This haul is linked to that list already, so the link is only renewed.</source>
        <translation>Bu liste ona zaten bağlı; bağlantı yalnızca yenilenir.</translation>
    </message>
    <message id="id-web-link-no-key">
        <source>To link a haul, open this page by scanning the watch's code, or over USB. A typed address lacks the key that hides your password on Wi-Fi.</source>
        <translation>Liste bağlamak için bu sayfayı saatteki kodu tarayarak ya da USB ile açın. Elle yazılan adreste, parolanızı Wi-Fi'da gizleyen anahtar yoktur.</translation>
    </message>
    <message id="id-web-link-exposed">
        <source>Anyone on this Wi-Fi can log in to the watch and read your password. First run this on the watch, as root: %1</source>
        <translation>Bu Wi-Fi'daki herkes saate girip parolanızı okuyabilir. Önce saatte root olarak şunu çalıştırın: %1</translation>
    </message>
    <message id="id-web-link-unreachable">
        <source>The watch cannot reach that server. Check the address.</source>
        <translation>Saat o sunucuya erişemiyor. Adresi denetleyin.</translation>
    </message>
    <message id="id-web-link-refused">
        <source>The server refused the user name, the password or the token.</source>
        <translation>Sunucu kullanıcı adını, parolayı veya belirteci reddetti.</translation>
    </message>
    <message id="id-web-link-no-list">
        <source>No such to-do list is at that address. Make one on the server first.</source>
        <translation>O adreste böyle bir görev listesi yok. Önce sunucuda oluşturun.</translation>
    </message>
    <message id="id-web-link-needs-user">
        <source>That is not Home Assistant. For any other server, fill in the user name.</source>
        <translation>Bu Home Assistant değil. Diğer sunucular için kullanıcı adını girin.</translation>
    </message>
    <message id="id-web-link-wrong-server">
        <source>Neither Home Assistant nor a CalDAV server answers there. Check the address, and whether it starts with https://.</source>
        <translation>Orada ne Home Assistant ne de CalDAV sunucusu yanıt veriyor. Adresi ve https:// ile başladığını denetleyin.</translation>
    </message>
    <message id="id-web-link-bad-address">
        <source>That address cannot be used. Write it like https://cloud.example.org. Beyond your home network, http must be allowed under More options.</source>
        <translation>Bu adres kullanılamaz. https://cloud.example.org gibi yazın. Ev ağı dışında http için Diğer seçenekler'den izin verilmelidir.</translation>
    </message>
    <message id="id-web-link-read-only">
        <source>This user may not change that list. Ask its owner to allow editing.</source>
        <translation>Bu kullanıcı o listeyi değiştiremez. Sahibinden düzenleme izni isteyin.</translation>
    </message>
    <message id="id-web-sync-other-network">
        <source>The link does not know this network. If it is your own, trust it on the watch's page for sharing.</source>
        <translation>Bağlantı bu ağı tanımıyor. Ağ sizinse saatin Paylaşım sayfasından güvenin.</translation>
    </message>
    <message id="id-web-sync-untrusted">
        <source>The server's certificate is not trusted. Give your own certificate authority under More options.</source>
        <translation>Sunucu sertifikası güvenilir değil. Diğer seçenekler'de kendi sertifika yetkilinizi girin.</translation>
    </message>
    <message id="id-web-sync-local">
        <source>The watch could not read or store what this link needs.</source>
        <translation>Saat bu bağlantı için gerekenleri okuyamadı ya da saklayamadı.</translation>
    </message>
    <message id="id-language">
        <source>Shopping Language</source>
        <translation>Alışveriş dili</translation>
    </message>
    <message id="id-language-watch">
        <source>Same as the watch</source>
        <translation>Saatle aynı</translation>
    </message>
    <message id="id-keys-on-phone">
        <source>Write %1 on your phone</source>
        <translation>Telefonda %1 yazın</translation>
    </message>
</context>
</TS>
