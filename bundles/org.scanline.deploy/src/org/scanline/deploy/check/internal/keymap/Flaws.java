package org.scanline.deploy.check.internal.keymap;

import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Severity;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;

/** Turns what a keymap's reader has against a file into findings. */
final class Flaws {
    static final String UNKNOWN_NAME = "unknown-name";
    static final String OUT_OF_RANGE = "out-of-range";

    private Flaws() {}

    static String rule(Flaw.Kind kind) {
        return switch (kind) {
            case SYNTAX -> "keymap-syntax";
            case UNKNOWN_NAME, UNKNOWN_CHARSET -> UNKNOWN_NAME;
            case OUT_OF_RANGE, LIMIT -> OUT_OF_RANGE;
            case INCLUDE -> "bad-include";
            case NEWER_NAME -> "needs-newer-system";
            case IGNORED -> "ignored-by-loader";
            case CAPS_LOCK_IGNORED -> CapsLockCheck.RULE;
            default -> "loader-refuses";
        };
    }

    static Finding finding(Flaw.Kind kind, Diagnostic warning, Subject<Keymap> file) {
        Finding finding = Finding.of(
                rule(kind), new Diagnostic(warning.file(), warning.place(), severity(kind, file), warning.message()));
        boolean inOwnFile = file.value().flaws().stream()
                .anyMatch(flaw -> !flaw.origin().included() && flaw.warning().equals(warning));
        return kind.isRepairable() && inOwnFile
                ? finding.fixedBy("Rewrite it as the loader needs it", Keymap.class, Keymap::repaired)
                : finding;
    }

    private static Severity severity(Flaw.Kind kind, Subject<Keymap> file) {
        boolean mendedByExport = !file.asIs() && (kind.isRepairable() || kind == Flaw.Kind.UNKNOWN_CHARSET);
        if (mendedByExport || !Keyboard.isNative(file)) {
            return Severity.INFO;
        }
        return switch (kind) {
            case NEWER_NAME, IGNORED, CAPS_LOCK_IGNORED -> Severity.WARNING;
            case UTF8_BETWEEN_QUOTES -> file.value().system() == KeymapSystem.PCVT ? Severity.WARNING : Severity.ERROR;
            default -> Severity.ERROR;
        };
    }
}
