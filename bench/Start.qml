import QtQuick 2.15
import Shopper.Probe 1.0

// What the process has used by its first frame.
Stage {
    onFramesChanged: {
        if (frames > 1)
            return;
        const [process, thread] = [Probe.processMs(), Probe.threadMs()];
        // A first frame with no rows would not count.
        if (!find("list", app).itemAtIndex(3))
            Qt.exit(1);
        Probe.report("cpu", process);
        Probe.report("thread", thread);
        Probe.report("memory", Probe.read("/proc/self/smaps_rollup").match(/Anonymous: *(\d+)/)[1] / 1024);
        Qt.quit();
    }
}
