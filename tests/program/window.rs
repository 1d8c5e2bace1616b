//! The app in a real window, on an X server of the test's own.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use crate::Home;

const SIZE: usize = 400;

/// A process that is asked to end, and waited for, when this is dropped.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let kill = format!("kill {}", self.0.id());
        Command::new("sh").args(["-c", &kill]).status().unwrap();
        self.0.wait().unwrap();
    }
}

struct Desktop {
    _server: Running,
    display: String,
    home: Home,
}

impl Desktop {
    fn new() -> Self {
        let home = Home::new();
        let mut xvfb = Command::new("Xvfb");
        // The pointer would be drawn over the pixel that the tests look at.
        xvfb.args(["-displayfd", "1", "-nocursor", "-noreset", "-screen", "0"]);
        xvfb.arg(format!("{SIZE}x{SIZE}x24"));
        xvfb.arg("-fbdir").arg(home.path(""));
        let mut server = Running(xvfb.stdout(Stdio::piped()).spawn().expect("Xvfb is needed"));
        let mut lines = BufReader::new(server.0.stdout.take().unwrap()).lines();
        Self {
            display: format!(":{}", lines.next().unwrap().unwrap()),
            _server: server,
            home,
        }
    }

    /// Returns once the app has drawn the middle of the screen.
    fn open(&self, flags: &[&str]) -> Running {
        wait_until(|| self.is_black(SIZE / 2, SIZE / 2));
        let mut app = self.home.app(flags);
        app.env("DISPLAY", &self.display);
        let app = Running(app.env("QT_QUICK_BACKEND", "software").spawn().unwrap());
        wait_until(|| !self.is_black(SIZE / 2, SIZE / 2));
        app
    }

    fn is_black(&self, x: usize, y: usize) -> bool {
        // The pixels end the file, four bytes each.
        let dump = fs::read(self.home.path("Xvfb_screen0")).unwrap();
        let pixels = &dump[dump.len() - 4 * SIZE * SIZE..];
        pixels[4 * (y * SIZE + x)..][..3] == [0, 0, 0]
    }

    fn click(&self, x: &str, y: &str) {
        let mut xdotool = Command::new("xdotool");
        xdotool.args(["mousemove", x, y, "click", "1"]);
        let status = xdotool.env("DISPLAY", &self.display).status();
        assert!(status.expect("xdotool is needed").success());
    }
}

fn wait_until(done: impl Fn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !done() {
        assert!(Instant::now() < deadline, "it never happened");
        thread::sleep(Duration::from_millis(20));
    }
}

#[test]
fn a_click_ticks_an_item_that_is_still_ticked_after_a_restart() {
    let desktop = Desktop::new();
    let file = "lists/Weekly-shopper.txt";
    let forty: String = (10..50).map(|n| format!("-Dairy:Cheese n{n}\n")).collect();
    desktop.home.write(file, &forty);

    let app = desktop.open(&["--data-dir", "lists"]);
    desktop.click("200", "140");
    wait_until(|| desktop.home.read(file) != forty);
    drop(app);
    assert_eq!(desktop.home.read(file), forty.replacen('-', "+", 1));

    // Only an item that shows as ticked is unticked by a click.
    let _app = desktop.open(&["--data-dir", "lists"]);
    desktop.click("200", "140");
    wait_until(|| desktop.home.read(file) == forty);
}

#[test]
fn a_round_screen_is_drawn_round() {
    let desktop = Desktop::new();
    let white = "import QtQuick 2.15; Rectangle {}";
    desktop.home.write("white.qml", white);

    for (screen, is_round) in [("400", true), ("400x400", false)] {
        let _app = desktop.open(&["--screen", screen, "--qml", "white.qml"]);

        assert_eq!(desktop.is_black(40, 40), is_round);
        assert!(!desktop.is_black(200, 5));
    }
}
