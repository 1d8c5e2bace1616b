<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name></name>
    <message id="id-app-name">
        <source>Shopper</source>
        <translation>Einkaufszettel</translation>
    </message>
    <message id="id-category-produce">
        <source>Produce</source>
        <translation>Obst &amp; Gemüse</translation>
    </message>
    <message id="id-category-dairy">
        <source>Dairy</source>
        <translation>Milchprodukte</translation>
    </message>
    <message id="id-category-meat">
        <source>Meat &amp; Fish</source>
        <translation>Fleisch &amp; Fisch</translation>
    </message>
    <message id="id-category-bakery">
        <source>Bakery</source>
        <translation>Backwaren</translation>
    </message>
    <message id="id-category-frozen">
        <source>Frozen</source>
        <translation>Tiefkühl</translation>
    </message>
    <message id="id-category-pantry">
        <source>Pantry</source>
        <translation>Vorrat</translation>
    </message>
    <message id="id-category-drinks">
        <source>Drinks</source>
        <translation>Getränke</translation>
    </message>
    <message id="id-category-household">
        <source>Household</source>
        <translation>Haushalt</translation>
    </message>
    <message id="id-category-snacks">
        <source>Snacks</source>
        <translation>Snacks</translation>
    </message>
    <message id="id-category-baby">
        <source>Baby &amp; Pet</source>
        <translation>Baby &amp; Tier</translation>
    </message>
    <message id="id-starter-produce">
        <source>Apples, Carrots</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Äpfel, Karotten</translation>
    </message>
    <message id="id-starter-dairy">
        <source>Butter, Milk</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Butter, Milch</translation>
    </message>
    <message id="id-starter-meat">
        <source>Chicken, Salmon</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Hähnchen, Lachs</translation>
    </message>
    <message id="id-starter-bakery">
        <source>Bagels, Bread</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Brezeln, Brot</translation>
    </message>
    <message id="id-starter-frozen">
        <source>Ice cream, Pizza</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Eis, Pizza</translation>
    </message>
    <message id="id-starter-pantry">
        <source>Olive oil, Rice</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Olivenöl, Reis</translation>
    </message>
    <message id="id-starter-drinks">
        <source>Orange juice, Water</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Orangensaft, Wasser</translation>
    </message>
    <message id="id-starter-household">
        <source>Sponges, Toilet paper</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Schwämme, Spülmittel</translation>
    </message>
    <message id="id-starter-snacks">
        <source>Chocolate, Popcorn</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Schokolade, Popcorn</translation>
    </message>
    <message id="id-starter-baby">
        <source>Baby wipes, Cat food</source>
        <extracomment>Two items, with a comma between them.</extracomment>
        <translation>Windeln, Katzenfutter</translation>
    </message>
    <message id="id-list-starter">
        <source>Starter Pack</source>
        <translation>Startzettel</translation>
    </message>
    <message id="id-list-first">
        <source>Shopping</source>
        <translation>Einkauf</translation>
    </message>
</context>
</TS>
