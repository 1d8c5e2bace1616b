//! The page's calls, each as a call to the core or to the sync crate.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use hyper::StatusCode;
use serde::{Deserialize, Serialize};
use shopper_core::editing::{Change, Editor, Pasted, View};
use shopper_core::sharing::Links;
use shopper_core::{Error, Language, Store};
use shopper_formats::{write_as, Export, Formats};
use tokio::sync::{oneshot, watch, Semaphore};
use tokio::task::spawn_blocking;
use tokio::time::timeout;

use super::linking::{self, Form, State};
use super::page;
use super::seal::Key;
use super::wording::{self, error as worded};

/// How many questions to servers can be under way. One that is cancelled counts until it ends.
static ERRANDS: Semaphore = Semaphore::const_new(4);
/// A page that waits for a change hears from us this often, and so can tell when the watch has gone.
const QUIET_TIME: Duration = Duration::from_secs(15);

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Call {
    /// With `after`, it waits until the lists are at another revision.
    View {
        list: String,
        after: Option<u64>,
    },
    Suggest(String),
    Preview {
        list: String,
        pasted: Pasted,
    },
    LastTime(String),
    /// The open items of this list, as a text that pastes back the same.
    Copy(String),
    Change(Change),
    /// The form, where no key is needed.
    Form(Form),
    Sealed(String),
    Sync(String),
    Unlink(String),
    /// Only says that someone is typing.
    Typing,
}

impl Call {
    /// A page that is merely open does not keep the server going.
    pub fn is_by_user(&self) -> bool {
        !matches!(self, Self::View { after: Some(_), .. })
    }
}

#[derive(Serialize)]
struct Shown {
    revision: u64,
    #[serde(flatten)]
    view: View,
    problem: Option<String>,
    links: Vec<State>,
}

#[derive(Clone)]
pub struct Api {
    editor: Arc<Mutex<Editor>>,
    links: Arc<Links>,
    key: Option<Key>,
    first_list: String,
    /// Rises with every change to the folder.
    revision: watch::Sender<u64>,
}

/// Tells the app how things stand. Nothing depends on anyone reading it.
pub fn say(line: &str) {
    let _ = writeln!(io::stdout(), "{line}");
}

/// JSON, or a sentence that says why not.
type Answer = Result<String, String>;

fn json(answer: Result<impl Serialize, String>) -> Answer {
    serde_json::to_string(&answer?).map_err(|error| error.to_string())
}

impl Api {
    pub fn open(
        folder: Option<PathBuf>,
        first_list: String,
        key: Option<Key>,
    ) -> crate::Result<Self> {
        let revision = watch::Sender::new(0);
        let raised = revision.clone();
        let changed = move || raised.send_modify(|it| *it += 1);
        let links = Links::open(folder.clone(), Language::from_env())?;
        links.watch(changed.clone())?;
        let editor = Editor::open(folder, Language::from_env(), Store::read_any, changed)?;
        Ok(Self {
            editor: Arc::new(Mutex::new(editor)),
            links: Arc::new(links),
            key,
            first_list,
            revision,
        })
    }

    /// The user's language, with the one that they shop in by now.
    pub fn language(&self) -> Language {
        self.links.language()
    }

    /// The app holds the other end, which closes however the app ends. A change under way is finished.
    pub fn exit_when_input_ends(&self) {
        let editor = self.editor.clone();
        std::thread::spawn(move || {
            let _ = io::copy(&mut io::stdin(), &mut io::sink());
            let _idle = editor.lock();
            std::process::exit(0);
        });
    }

    pub async fn answer(&self, call: Call) -> (StatusCode, String) {
        if let Call::View {
            after: Some(seen), ..
        } = call
        {
            let mut revision = self.revision.subscribe();
            if timeout(QUIET_TIME, revision.wait_for(|now| *now != seen))
                .await
                .is_err()
            {
                return (StatusCode::OK, "null".into());
            }
        }
        let api = self.clone();
        let answer = match call {
            Call::Form(_) | Call::Sealed(_) | Call::Sync(_) => api.run_errand(call).await,
            _ => spawn_blocking(move || api.carry_out(call, &|| false))
                .await
                .ok(),
        };
        match answer.unwrap_or_else(|| Err(worded(Error::Internal))) {
            Ok(json) => (StatusCode::OK, json),
            Err(why) => (
                StatusCode::UNPROCESSABLE_ENTITY,
                serde_json::json!({ "error": why }).to_string(),
            ),
        }
    }

    /// A call that waits for a server has a thread of its own, so it holds up no change to a list.
    /// It is cancelled when the page hangs up, which drops this future.
    async fn run_errand(self, call: Call) -> Option<Answer> {
        let (permit, (sender, answer)) = (ERRANDS.acquire().await.ok()?, oneshot::channel());
        let errand = move || {
            let answer = self.carry_out(call, &|| sender.is_closed());
            drop((sender.send(answer), permit));
        };
        std::thread::Builder::new().spawn(errand).ok()?;
        answer.await.ok()
    }

    fn carry_out(&self, call: Call, is_cancelled: &dyn Fn() -> bool) -> Answer {
        let editor = || self.editor.lock().unwrap_or_else(PoisonError::into_inner);
        let links = &*self.links;
        match call {
            Call::View { list, .. } => {
                // It is read first, so a view has every change up to its revision.
                let revision = *self.revision.borrow();
                let mut view = editor().view(&list, &self.first_list).map_err(worded)?;
                let (problem, links) = (view.problem.take().map(worded), linking::states(links));
                json(Ok(Shown {
                    revision,
                    view,
                    problem,
                    links,
                }))
            }
            Call::Suggest(typed) => json(editor().suggest(&typed).map_err(worded)),
            Call::Preview { list, pasted } => json(
                editor()
                    .preview(&list, pasted)
                    .map(wording::preview)
                    .map_err(worded),
            ),
            Call::LastTime(list) => json(editor().last_time(&list).map_err(worded)),
            Call::Copy(list) => {
                let mut open = (editor().store().and_then(|it| it.show(&list))).map_err(worded)?;
                open.retain(|it| !it.checked);
                json(Ok(write_as(
                    &list,
                    &open,
                    Export::Markdown,
                    &|_| None,
                    links.language(),
                )))
            }
            Call::Change(change) => {
                let mut editor = editor();
                let review = editor.change(change);
                say(&format!("changes {}", editor.edits));
                self.revision.send_modify(|it| *it += 1);
                json(
                    review
                        .map(|it| wording::outcome(it, *self.revision.borrow()))
                        .map_err(worded),
                )
            }
            Call::Form(form) if self.key.is_none() => json(form.carry_out(links, is_cancelled)),
            Call::Form(_) => Err(page::text("id-web-link-no-key")),
            Call::Sealed(sealed) => {
                let bytes = self.key.as_ref().and_then(|key| key.open(&sealed));
                let form = bytes.and_then(|it| serde_json::from_slice::<Form>(&it).ok());
                json(
                    form.ok_or(page::text("id-web-link-no-key"))?
                        .carry_out(links, is_cancelled),
                )
            }
            Call::Sync(list) => json(linking::sync(links, &list)),
            Call::Unlink(list) => json(links.unlink(&list).map_err(|it| wording::failure(&it))),
            Call::Typing => json(Ok(())),
        }
    }
}
