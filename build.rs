//! Builds the Qt objects, and embeds the pages and the translations.

#[path = "src/build/linker.rs"]
mod linker;

use std::path::{Path, PathBuf};
use std::{env, error::Error, fs, process::Command};

use cxx_qt_build::{CxxQtBuilder, QmlModule};
use qt_build_utils::{QResource, QResourceFile, QResources};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const BRIDGES: &[&str] = &[
    "src/categories.rs",
    "src/current_list.rs",
    "src/file_helper.rs",
    "src/flat_model.rs",
    "src/fonts.rs",
    "src/inbox.rs",
    "src/lists_model.rs",
    "src/phone_server.rs",
    "src/preferences.rs",
    "src/review.rs",
    "src/sharing.rs",
    "src/shell.rs",
    "src/status.rs",
    "src/suggestions.rs",
    "src/upgrader.rs",
];

fn main() -> Result<()> {
    linker::choose();
    let with_stand_ins = env::var_os("CARGO_FEATURE_DESKTOP").is_some();
    let mut resources = Vec::new();
    for page in files(Path::new("qml"))? {
        if with_stand_ins || !page.starts_with("qml/desktop") {
            let file = QResourceFile::new(fs::canonicalize(&page)?);
            resources.push(file.alias(page.to_string_lossy()));
        }
    }
    for source in files(Path::new("translations"))? {
        if source.extension().is_some_and(|ending| ending == "ts") {
            let alias = source.with_extension("qm");
            let file = QResourceFile::new(compile_translation(&source)?);
            resources.push(file.alias(alias.to_string_lossy()));
        }
    }

    // The pages are resources and not types of the module: they import one another by path, so
    // that `--qml` can run an edited copy of them all.
    CxxQtBuilder::new_qml_module(QmlModule::new("org.asteroid.shopper"))
        .qt_module("DBus")
        .qt_module("Gui")
        .qt_module("Quick")
        .crate_include_root(Some("src".into()))
        .files(BRIDGES)
        .cpp_file("src/shell.cpp")
        .qrc(compressed(resources)?)
        .build();
    Ok(())
}

/// Writes a `.qrc` file that has every resource compressed. Left to itself, rcc takes only those
/// that shrink by 70%, and may use an algorithm that the watch's Qt lacks.
fn compressed(resources: Vec<QResourceFile>) -> Result<PathBuf> {
    let mut plain = Vec::new();
    let all = QResource::new().prefix("/").files(resources);
    QResources::new().resource(all).write(&mut plain)?;
    let wanted = r#"<file threshold="10" compression-algorithm="zlib" "#;
    let xml = String::from_utf8(plain)?.replace("<file ", wanted);
    let path = Path::new(&env::var("OUT_DIR")?).join("shopper_pages.qrc");
    fs::write(&path, xml)?;
    backdate(&path, Path::new("build.rs"))?;
    Ok(path)
}

/// Cargo builds again whenever a resource is newer than this run's start.
fn backdate(written: &Path, source: &Path) -> Result<()> {
    let written = fs::File::options().write(true).open(written)?;
    Ok(written.set_modified(fs::metadata(source)?.modified()?)?)
}

/// Every file below `folder` that is not hidden, in a fixed order.
fn files(folder: &Path) -> Result<Vec<PathBuf>> {
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            found.extend(files(&entry.path())?);
        } else if !entry.file_name().to_string_lossy().starts_with('.') {
            found.push(entry.path());
        }
    }
    found.sort();
    Ok(found)
}

fn compile_translation(source: &Path) -> Result<PathBuf> {
    let name = source.file_name().ok_or("a translation has no name")?;
    let target = Path::new(&env::var("OUT_DIR")?).join(Path::new(name).with_extension("qm"));
    let lrelease = lrelease();
    let mut command = Command::new(&lrelease);
    command.args(["-silent", "-idbased"]).arg(source);
    let status = command.arg("-qm").arg(&target).status().map_err(|error| {
        let tried = lrelease.display();
        format!("{tried}: {error}; install Qt's Linguist tools, or set LRELEASE")
    })?;
    if !status.success() {
        return Err(format!("lrelease failed on {}", source.display()).into());
    }
    backdate(&target, source)?;
    Ok(target)
}

/// `LRELEASE`, or else the one beside Qt's other tools, or else the one on the path.
fn lrelease() -> PathBuf {
    println!("cargo::rerun-if-env-changed=LRELEASE");
    let beside = |qmake: String| {
        let query = Command::new(qmake)
            .args(["-query", "QT_HOST_BINS"])
            .output();
        let tools = String::from_utf8(query.ok()?.stdout).ok()?;
        Some(Path::new(tools.trim()).join("lrelease")).filter(|path| path.is_file())
    };
    let qmakes = (env::var("QMAKE").into_iter()).chain(["qmake6", "qmake"].map(String::from));
    let chosen = env::var_os("LRELEASE").map(PathBuf::from);
    (chosen.or_else(|| qmakes.into_iter().find_map(beside))).unwrap_or_else(|| "lrelease".into())
}
