import QtQuick 2.15
import Shopper.Probe 1.0

// When the first frame comes, and what the process has used by then.
Stage {
    onFramesChanged: {
        if (frames > 1)
            return;
        const [clock, process, thread] = [Probe.clockMs(), Probe.processMs(), Probe.threadMs()];
        // A first frame with no rows would not count.
        if (!find("list", app).itemAtIndex(3))
            Qt.exit(1);
        Probe.report("clock", clock);
        Probe.report("cpu", process);
        Probe.report("thread", thread);
        Probe.report("memory", Probe.read("/proc/self/smaps_rollup").match(/Anonymous: *(\d+)/)[1] / 1024);
        Qt.quit();
    }
}
