package org.scanline.deploy.check.internal.keymap;

import java.util.function.Consumer;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.formats.Report;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;

/** Whether another system's keymap fits in the keys that pcvt lets an entry redefine. Its own fail to read if not. */
final class PcvtLimitCheck implements Check<Subject<Keymap>> {
    @Override
    public void run(Subject<Keymap> file, Consumer<Finding> findings) {
        if (file.target().family() != TargetSystem.Family.PCVT || Keyboard.isNative(file)) {
            return;
        }
        Report report = new Report(file.file());
        Keyboard.converted(file, report);
        report.lossesOf(KeymapFormats.DRIVER_LIMIT)
                .forEach(loss -> findings.accept(file.warning("pcvt-limit", "pcvt cannot hold the " + loss)));
    }
}
