//! The words that imported files use to label things, such as the columns of a table.
//!
//! Every language is understood at once, because a file does not say which one it is in. A string
//! holds several words with spaces between them, each spelled as [`spelled`] gives it. They come in
//! the order English, German, French, Spanish, Italian, Dutch, Polish, Portuguese, Russian, Swedish.

use super::text;

/// Labels for the item's column that could hardly be an item themselves, best first.
pub(crate) const ITEM: &str = "text item itemname items product productname products groceryitem \
    shoppingitem ingredient ingredientname ingredients artikel artikelname produkt produktname \
    produkte zutat zutaten article articles produit produits producto productos articulo \
    ingrediente ingredientes prodotto prodotti articolo ingredienti producten artikelen towar \
    artykul produkty produto produtos artigo товар товары продукт продукты vara varor \
    name nom nombre nome naam nazwa название наименование namn \
    bezeichnung designation libelle content";

/// Labels for the item's column that could also be an item or a title, best first.
pub(crate) const LOOSE_ITEM: &str = "summary task taskname aufgabe tache title titel titre food \
    grocery groceries what shoppinglist grocerylist tobuy toget buy get need needed thing things \
    stuff shopping einkaufsliste einkauf einkaufen kaufen zukaufen besorgen zubesorgen was ware \
    lebensmittel aacheter aprendre acheter quoi courses aliment comprar acomprar porcomprar que \
    dacomprare cosa tekopen kopen wat boodschappen dokupienia zakupy oque купить что покупки \
    attkopa kopa vad";

/// Labels for a column that holds notes, or the items if no other column does.
pub(crate) const DESCRIPTION: &str = "description itemdescription beschreibung descripcion \
    descrizione omschrijving beschrijving opis descricao описание beskrivning";

pub(crate) const NOTE: &str = "note notes comment comments remark remarks details memo notiz \
    notizen bemerkung bemerkungen anmerkung anmerkungen kommentar hinweis remarque remarques \
    commentaire commentaires nota notas comentario comentarios observaciones commento notitie \
    notities opmerking opmerkingen uwagi notatka notatki observacao observacoes заметка заметки \
    примечание комментарии anteckning anteckningar";

pub(crate) const CATEGORY: &str = "category categoryname categories kategorie categorie section \
    aisle department dept abteilung rayon group gruppe warengruppe groupe categoria storesection \
    seccion pasillo reparto afdeling kategoria dzial seccao категория отдел kategori avdelning";

pub(crate) const CHECKED: &str = "checked ischecked done isdone complete completed iscompleted \
    ticked crossedoff checkedoff bought purchased got gotit incart erledigt gekauft abgehakt fait \
    achete coche comprado hecho fatto comprato gedaan gekocht kupione feito куплено готово klar \
    kopt check tick completedat status statut estado stato статус";

pub(crate) const QUANTITY: &str = "quantity qty quantities howmany howmuch menge anzahl stuckzahl \
    wieviel wieviele quantite qte combien cantidad cant quantita qta aantal hoeveelheid ilosc \
    quantidade qtd qtde количество колво antal mangd";

/// Labels for a quantity that tables of money or of readings use too.
pub(crate) const LOOSE_QUANTITY: &str = "amount count amt noneeded numberneeded";

/// Words that make a quantity something other than how much to buy, as in "Qty in stock".
pub(crate) const IN_STOCK: &str = "stock hand have home left min max per unit bought used vorrat \
    vorhanden bestand lager pro restante par";

pub(crate) const UNIT: &str =
    "unit units uom einheit unite unidad unita eenheid jednostka unidade единица enhet";

/// Labels of columns that a list has no place for. They show that a row is a header.
pub(crate) const OTHER: &str = "price unitprice cost total store shop brand date due priority id \
    url link preis einzelpreis kosten laden geschaft marke datum prioritat prix cout magasin \
    marque priorite precio tienda marca fecha prezzo negozio prijs winkel merk cena sklep preco \
    loja цена магазин дата pris butik";

/// Words that leave a label's meaning as it is, as in "Qty needed" and "Nom du produit".
pub(crate) const FILLERS: &str = "needed need required wanted to buy get order purchase of the my \
    our we extra benotigt benotigte gewunschte zu kaufen zum a acheter prendre necessaire requise \
    souhaitee voulue de du des l d necesaria comprar necessaria richiesta da comprare nodig \
    benodigde potrzebna нужное нужно onskat";

/// What a cell says of an item that is ticked.
pub(crate) const YES: &str = "true yes y x 1 done checked complete completed ticked bought \
    purchased got gotit crossedoff ok wahr ja j erledigt gekauft vrai oui si fait achete coche \
    verdadero hecho comprado vero fatto comprato waar gedaan gekocht tak prawda kupione sim \
    verdadeiro feito да истина куплено готово sant klar kopt";

/// What a spreadsheet saves for a tick box, ticked or not.
pub(crate) const BOX_VALUES: &str = "true false x wahr falsch vrai faux verdadero falso vero waar \
    onwaar prawda falsz verdadeiro истина ложь sant falskt";

pub(crate) const TOTALS: &str = "total totals subtotal grandtotal sum summe gesamt somme totale \
    totaal razem suma итого всего summa totalt";

/// What other apps call having no category.
pub(crate) const NO_CATEGORY: &str = "uncategorized uncategorised";

/// Words that make a line above a table its title.
pub(crate) const TITLES: &str = "list shopping groceries grocery shop week weekly export exported \
    report generated liste einkaufsliste einkaufszettel einkauf wocheneinkauf woche courses \
    semaine lista compra compras spesa boodschappen boodschappenlijst zakupy список покупки \
    inkopslista";

/// Places that people sort a list by. Before a colon, such a word is a category and not an item.
pub(crate) const PLACES: &str = "aisle shelf shop store market supermarket deli butcher chemist \
    pharmacy drugstore hardware garden shed garage kitchen bathroom office fridge freezer misc \
    other gang regal markt supermarkt metzger backer apotheke drogerie baumarkt garten kuche bad \
    buro sonstiges rayon marche supermarche boucherie pharmacie bricolage jardin cuisine divers \
    mercado farmacia mercato apotheek drogist apteka аптека apotek";

/// What a chat program puts in the place of a message that was taken back, without its spaces.
pub(crate) const DELETED_MESSAGES: &str = "thismessagewasdeleted youdeletedthismessage \
    diesenachrichtwurdegeloscht duhastdiesenachrichtgeloscht cemessageaetesupprime \
    vousavezsupprimecemessage seeliminoestemensaje eliminasteestemensaje \
    questomessaggioestatoeliminato ditberichtisverwijderd mensagemapagada";

/// `name` as these words are spelled: `Item name (required)` is `itemname`. Long text gives `""`.
pub(crate) fn spelled(name: &str) -> String {
    let mut label = normalised(name);
    label.retain(char::is_alphanumeric);
    label
}

/// The words of `name`, each spelled as by [`spelled`].
pub(crate) fn words(name: &str) -> Vec<String> {
    let name = normalised(name);
    let words = name.split(|c: char| !c.is_alphanumeric());
    (words.filter(|word| !word.is_empty()).map(str::to_owned)).collect()
}

fn normalised(name: &str) -> String {
    match name.trim_matches(text::is_blank) {
        name if name.len() > 64 => String::new(),
        name => text::normalise(name.split('(').next().unwrap_or(name)),
    }
}

/// Whether `word` is one of `words`.
pub(crate) fn has(words: &str, word: &str) -> bool {
    let is_whole = |(at, _): (usize, &str)| {
        let (before, after) = (&words[..at], &words[at + word.len()..]);
        (before.is_empty() || before.ends_with(' ')) && (after.is_empty() || after.starts_with(' '))
    };
    !word.is_empty() && words.match_indices(word).any(is_whole)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_is_spelled_as_it_is_compared() {
        #[rustfmt::skip]
        let lists = [
            ITEM, LOOSE_ITEM, DESCRIPTION, NOTE, CATEGORY, CHECKED, QUANTITY, LOOSE_QUANTITY, UNIT,
            OTHER, IN_STOCK, FILLERS, YES, BOX_VALUES, TOTALS, NO_CATEGORY, TITLES, PLACES, DELETED_MESSAGES,
        ];
        for list in lists {
            for word in list.split(' ') {
                assert_eq!(spelled(word), word);
                assert!(has(list, word), "{word}");
            }
        }
    }
}
