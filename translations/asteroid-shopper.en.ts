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
</context>
</TS>
