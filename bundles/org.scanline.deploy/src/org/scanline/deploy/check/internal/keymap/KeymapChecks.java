package org.scanline.deploy.check.internal.keymap;

import java.util.List;
import java.util.function.Consumer;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.FileChecks;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;

/** The checks of a keymap. */
public final class KeymapChecks implements FileChecks<Keymap> {
    private static final List<Check<Keyboard>> AT_THE_KEYBOARD = List.of(
            new MissingKeyCheck(),
            new AsciiCheck(),
            new CapsLockCheck(),
            new ScreenSwitchCheck(),
            new DeadKeyCheck(),
            new UndefinedKeyCheck());

    @Override
    public Formats<Keymap> formats() {
        return KeymapFormats.ALL;
    }

    @Override
    public List<Check<Subject<Keymap>>> checks() {
        return List.of(
                new KeymapFormatCheck(),
                new SystemNamesCheck(),
                new KbdVariantCheck(),
                new PcvtLimitCheck(),
                KeymapChecks::tryOut);
    }

    @Override
    public TargetSystem usualTarget(Loaded<Keymap> file) {
        Keymap keymap = file.value();
        return switch (keymap.system()) {
            case SYSCONS ->
                keymap.codePage().isEmpty()
                        ? TargetSystem.FREEBSD_VT
                        : SystemNamesCheck.firstToKnow(keymap, TargetSystem.DRAGONFLY, TargetSystem.FREEBSD_SC);
            case PCVT -> TargetSystem.OPENBSD_PCVT;
            case WSCONS -> SystemNamesCheck.firstToKnow(keymap, TargetSystem.NETBSD, TargetSystem.OPENBSD);
            case LINUX -> TargetSystem.LINUX;
        };
    }

    /** A keymap knows its flaws also after an edit, when what its reader said is out of date. */
    @Override
    public List<Diagnostic> warningsOf(Subject<Keymap> file) {
        return file.value().flaws().stream().map(Flaw::warning).toList();
    }

    @Override
    public Finding findingOf(Diagnostic warning, Subject<Keymap> file) {
        return Flaw.kindOf(warning)
                .map(kind -> Flaws.finding(kind, warning, file))
                .orElseGet(() -> FileChecks.super.findingOf(warning, file));
    }

    @Override
    public String ruleOf(Diagnostic diagnostic) {
        return Flaw.kindOf(diagnostic).map(Flaws::rule).orElseGet(() -> FileChecks.super.ruleOf(diagnostic));
    }

    private static void tryOut(Subject<Keymap> file, Consumer<Finding> findings) {
        Keyboard.of(file).ifPresent(keyboard -> {
            if (keyboard.isPc()) {
                AT_THE_KEYBOARD.forEach(check -> check.run(keyboard, findings));
            } else {
                findings.accept(
                        file.info(
                                "other-keyboard",
                                "the keys do not seem to be numbered for a PC keyboard, on which they would be jumbled; what can be typed was not checked"));
            }
        });
    }
}
