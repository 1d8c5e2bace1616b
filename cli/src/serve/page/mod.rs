//! The page: one HTML file with its style, its script and its words inside.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use shopper_core::Language;

/// For each language's code, a JSON object of the messages that the page needs. `build.rs` makes it.
const TRANSLATIONS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/translations.rs"));
const SCRIPTS: [&str; 3] = [
    include_str!("calls.js"),
    include_str!("list.js"),
    include_str!("dialogs.js"),
];

static TEXTS: LazyLock<BTreeMap<String, String>> = LazyLock::new(|| {
    let of = |code: &str| {
        TRANSLATIONS
            .iter()
            .find(|it| it.0 == code)
            .and_then(|it| serde_json::from_str(it.1).ok())
    };
    let mut texts: BTreeMap<_, _> = of("en").unwrap_or_default();
    texts.extend(of(Language::from_env().code()).unwrap_or_default());
    texts
});

/// A message in the watch's language.
pub fn text(id: &str) -> String {
    TEXTS.get(id).cloned().unwrap_or_default()
}

/// It holds nothing of the user's. Only a script or a style with `nonce` takes effect.
pub fn html(nonce: &str) -> String {
    let texts = serde_json::to_string(&*TEXTS)
        .unwrap_or_default()
        .replace('<', "\\u003c");
    include_str!("page.html")
        .replace(
            "{{language}}",
            &Language::from_env().code().replace('_', "-"),
        )
        .replace("{{nonce}}", nonce)
        .replace("{{style}}", include_str!("page.css"))
        .replace(
            "{{script}}",
            &format!("const TEXTS = {texts};\n{}", SCRIPTS.concat()),
        )
}

pub fn policy(nonce: &str) -> String {
    format!(
        "default-src 'none'; script-src 'nonce-{nonce}'; style-src 'nonce-{nonce}'; connect-src 'self'; \
         img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
         require-trusted-types-for 'script'"
    )
}
