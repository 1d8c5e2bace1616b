//! The page: an HTML file with its style and its words inside, and the modules of its script.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use shopper_core::Language;

/// For each language's code, a JSON object of the messages that the page needs. `build.rs` makes it.
const TRANSLATIONS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/translations.rs"));

macro_rules! modules {
    ($($name:literal)*) => { &[$(($name, include_str!($name))),*] };
}

/// `types.js` is only for the type checker.
const MODULES: &[(&str, &str)] = modules![
    "main.js" "dom.js" "state.js" "calls.js" "queue.js" "guess.js" "keeping.js" "steady.js" "list.js"
    "dialog.js" "editing.js" "pasting.js" "sharing.js" "seal.js"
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

pub fn module(name: &str) -> Option<&'static str> {
    MODULES.iter().find(|it| it.0 == name).map(|it| it.1)
}

/// It holds nothing of the user's. Only a script or a style with `nonce` takes effect.
pub fn html(nonce: &str, path: &str, needs_key: bool, language: Language) -> String {
    let given = serde_json::json!({ "texts": &*TEXTS, "needsKey": needs_key });
    // Naming every module here spares a slow network one round for each level of imports.
    let tag = |it: &(&str, &str)| {
        format!(
            "<script type=\"module\" nonce=\"{nonce}\" src=\"{path}/{}\"></script>\n",
            it.0
        )
    };
    include_str!("page.html")
        .replace("{{language}}", &language.code().replace('_', "-"))
        .replace(
            "{{direction}}",
            if language.is_right_to_left() {
                "rtl"
            } else {
                "ltr"
            },
        )
        .replace("{{nonce}}", nonce)
        .replace("{{style}}", include_str!("page.css"))
        .replace("{{modules}}", &String::from_iter(MODULES.iter().map(tag)))
        .replace("{{given}}", &given.to_string().replace('<', "\\u003c"))
}

pub fn policy(nonce: &str) -> String {
    format!(
        "default-src 'none'; script-src 'nonce-{nonce}'; style-src 'nonce-{nonce}'; connect-src 'self'; \
         img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
         require-trusted-types-for 'script'"
    )
}
