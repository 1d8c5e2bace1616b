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
</context>
</TS>
