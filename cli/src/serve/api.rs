//! The page's calls, each as a call to the core or to the sync crate.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use hyper::StatusCode;
use serde::{Deserialize, Serialize};
use shopper_core::editing::{Change, Editor, Pasted, View};
use shopper_core::sharing::Links;
use shopper_core::Store;
use shopper_core::{Error, Language};
use shopper_formats::Formats;
use tokio::sync::watch;
use tokio::task::spawn_blocking;
use tokio::time::timeout;

use super::linking::{self, Form, Standing};
use super::wording::{self, error as worded};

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
    Change(Change),
    Offers(Form),
    Link(Form),
    Unlink(String),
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
    link: Option<Standing>,
}

#[derive(Clone)]
pub struct Api {
    editor: Arc<Mutex<Editor>>,
    folder: Option<PathBuf>,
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
    pub fn open(folder: Option<PathBuf>, first_list: String) -> Result<Self, Error> {
        let revision = watch::Sender::new(0);
        let raised = revision.clone();
        let changed = move || raised.send_modify(|it| *it += 1);
        let editor = Editor::open(
            folder.clone(),
            Language::from_env(),
            Store::read_any,
            changed,
        )?;
        Ok(Self {
            editor: Arc::new(Mutex::new(editor)),
            folder,
            first_list,
            revision,
        })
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
        let answer = spawn_blocking(move || api.carry_out(call)).await;
        match answer.unwrap_or_else(|_| Err(worded(Error::Internal))) {
            Ok(json) => (StatusCode::OK, json),
            Err(why) => (
                StatusCode::UNPROCESSABLE_ENTITY,
                serde_json::json!({ "error": why }).to_string(),
            ),
        }
    }

    fn carry_out(&self, call: Call) -> Answer {
        let editor = || self.editor.lock().unwrap_or_else(PoisonError::into_inner);
        let links =
            || Links::open(self.folder.clone(), Language::from_env()).map_err(|it| it.message);
        let changed = |answer| {
            self.revision.send_modify(|it| *it += 1);
            answer
        };
        match call {
            Call::View { list, .. } => {
                let revision = *self.revision.borrow();
                let list = if list.is_empty() {
                    &self.first_list
                } else {
                    &list
                };
                let mut view = editor().view(list).map_err(worded)?;
                let (problem, link) = (
                    view.problem.take().map(worded),
                    linking::standing(&links()?, &view.list),
                );
                json(Ok(Shown {
                    revision,
                    view,
                    problem,
                    link,
                }))
            }
            Call::Suggest(typed) => json(editor().suggest(&typed).map_err(worded)),
            Call::Preview { list, pasted } => json(
                editor()
                    .preview(&list, pasted)
                    .map(wording::preview)
                    .map_err(worded),
            ),
            Call::Change(change) => {
                let mut editor = editor();
                let outcome = editor.change(change).map(wording::outcome).map_err(worded);
                say(&format!("changes {}", editor.edits));
                changed(json(outcome))
            }
            Call::Offers(form) => json(linking::offers(&form)),
            Call::Link(form) => changed(json(linking::link(&links()?, &form))),
            Call::Unlink(list) => changed(json(links()?.unlink(&list).map_err(|it| it.message))),
        }
    }
}
