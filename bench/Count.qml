import QtQuick 2.15
import Shopper.Probe 1.0

// Ends the process at its first frame.
Stage {
    onFramesChanged: Probe.halt()
}
