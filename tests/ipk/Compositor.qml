import QtQuick 2.15
import QtQuick.Window 2.15
import QtTest 1.15
import QtWayland.Compositor 1.15

// A watch's compositor, cut down to one window. It is run by qmltestrunner, whose touches it passes
// on as wl_touch events. test_wayland.py starts the app, and puts its list beside this file.
Item {
    id: screen

    property var toplevel: null
    // It becomes null when the app has ended.
    property QtObject client: null

    width: 400
    height: 400

    // An output must have its window from the start.
    Loader {
        active: screen.Window.window !== null
        sourceComponent: WaylandCompositor {
            socketName: "watch"

            WaylandOutput {
                window: screen.Window.window
                sizeFollowsWindow: true
            }

            XdgShell {
                onToplevelCreated: (toplevel, surface) => {
                    screen.toplevel = toplevel;
                    screen.client = surface.surface.client;
                    view.shellSurface = surface;
                    toplevel.sendFullscreen(Qt.size(screen.width, screen.height));
                }
            }
        }
    }

    Rectangle {
        anchors.fill: parent
        color: "black"
    }

    ShellSurfaceItem {
        id: view
    }

    // It knows of the page only that items fill the screen, and that a ticked item stays in its place.
    TestCase {
        readonly property int patienceMs: 180000

        function showsText(): bool {
            const picture = grabImage(screen);
            for (let y = screen.height * 0.3; y < screen.height * 0.7; y += 2) {
                for (let x = screen.width * 0.1; x < screen.width * 0.9; x += 2) {
                    if (Math.min(picture.red(x, y), picture.green(x, y), picture.blue(x, y)) > 200)
                        return true;
                }
            }
            return false;
        }

        function tickedLines(): string {
            const request = new XMLHttpRequest();
            request.open("GET", Qt.resolvedUrl("list.txt"), false);
            request.send();
            return request.responseText.split("\n").filter(line => line.startsWith("+")).join();
        }

        function tap(y: real) {
            const touch = touchEvent(screen);
            touch.press(0, screen, screen.width / 2, y).commit();
            touch.release(0, screen, screen.width / 2, y).commit();
        }

        function test_touchAndClose() {
            tryVerify(() => view.width === screen.width && view.surface.hasContent && showsText(), patienceMs);
            // This lets any opening animation end.
            wait(2000);
            grabImage(screen).save("screen.png");

            tap(screen.height * 0.5);
            tryVerify(() => tickedLines() !== "", patienceMs);
            console.warn("after the first touch:", tickedLines());

            // The app has only just saved, so it would save this tap half a second later.
            // It is on the next row, because a second tap on the same row would be a double tap.
            tap(screen.height * 0.72);
            screen.toplevel.sendClose();
            tryVerify(() => !screen.client, patienceMs);
        }

        when: windowShown
    }
}
