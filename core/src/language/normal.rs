//! The form in which text is compared. The build script writes a pack's rules in it too.

use unicode_normalization::char::decompose_compatible;

/// Whether `c` is a space of any kind, seen or unseen.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || c.is_control() || matches!(c, '\u{200B}' | '\u{2060}' | '\u{FEFF}')
}

/// `text` as it is compared: lower case, with no accents and single spaces between words.
pub fn normalise(text: &str) -> String {
    normalised::<false>(text)
}

/// As `normalise`, but each accent stays, as a mark of its own after its letter.
pub fn normalise_with_accents(text: &str) -> String {
    normalised::<true>(text)
}

/// Whether `c` is one of the marks that [`normalise_with_accents`] keeps: an accent, or a Hebrew or
/// Arabic vowel point. Other marks, such as Indic vowels, spell words and count as letters.
pub fn is_accent(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36F}' | '\u{5B0}'..='\u{5BD}' | '\u{5C1}' | '\u{5C2}' | '\u{64B}'..='\u{65F}')
}

/// Whether `c` only tells in which direction text runs, as phones put around Hebrew and Arabic.
pub fn is_direction(c: char) -> bool {
    matches!(c, '\u{200E}' | '\u{200F}' | '\u{61C}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

fn normalised<const ACCENTS: bool>(text: &str) -> String {
    let mut normalised = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_ascii_graphic() {
            normalised.push(c.to_ascii_lowercase());
        } else if c.is_ascii() {
            push_normalised::<ACCENTS>(&mut normalised, c);
        } else {
            decompose_compatible(c, |part| {
                for lower in part.to_lowercase() {
                    push_normalised::<ACCENTS>(&mut normalised, lower);
                }
            });
        }
    }
    if normalised.ends_with(' ') {
        normalised.pop();
    }
    normalised
}

fn push_normalised<const ACCENTS: bool>(normalised: &mut String, c: char) {
    // Unicode does not take a stroke through a letter for an accent, but people do.
    let mut stroked = |letter: char| {
        normalised.push(letter);
        normalised.extend(ACCENTS.then_some('\u{338}'));
    };
    match c {
        'ø' => stroked('o'),
        'ł' => stroked('l'),
        'đ' => stroked('d'),
        '!'..='~' => normalised.push(c),
        'ß' => normalised.push_str("ss"),
        'œ' => normalised.push_str("oe"),
        'æ' => normalised.push_str("ae"),
        'ı' => normalised.push('i'),
        'ς' => normalised.push('σ'),
        // Five Hebrew letters have another form at the end of a word, which Unicode has just before.
        'ך' | 'ם' | 'ן' | 'ף' | 'ץ' => normalised.extend(char::from_u32(u32::from(c) + 1)),
        '’' | '‘' | 'ʼ' | '׳' => normalised.push('\''),
        '״' => normalised.push('"'),
        // Romanian is typed with a comma or a cedilla under the same letters.
        '\u{326}' => normalised.extend(ACCENTS.then_some('\u{327}')),
        // The dot of a Turkish İ is that of every i.
        '\u{307}' if normalised.ends_with('i') => {}
        _ if is_direction(c) => {}
        // These choose the style of an emoji.
        '\u{FE00}'..='\u{FE0F}' => {}
        _ if is_accent(c) => normalised.extend(ACCENTS.then_some(c)),
        _ if is_blank(c) => {
            if !normalised.is_empty() && !normalised.ends_with(' ') {
                normalised.push(' ');
            }
        }
        _ => normalised.push(c),
    }
}
