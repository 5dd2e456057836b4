package org.scanline.deploy.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanline.deploy.TargetSystem;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Column;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.Recipes;
import org.scanline.keymap.table.Lock;

class KeymapChecksTest {
    private static final Keymap KBD = BuiltInLayout.US.keymap(KeymapSystem.SYSCONS);
    private static final Keymap KMAP = BuiltInLayout.US.keymap(KeymapSystem.LINUX);

    @ParameterizedTest
    @EnumSource(TargetSystem.class)
    void theUsLayoutIsQuietEverywhere(TargetSystem target) {
        KeymapSystem system =
                switch (target.family()) {
                    case PCVT -> KeymapSystem.PCVT;
                    case SYSCONS, VT -> KeymapSystem.SYSCONS;
                    case WSCONS -> KeymapSystem.WSCONS;
                    case LINUX -> KeymapSystem.LINUX;
                };
        check(target, BuiltInLayout.US.keymap(system)).assertQuiet();
    }

    @ParameterizedTest
    @EnumSource(BuiltInLayout.class)
    void aBuiltInLayoutHasNothingToWarnOf(BuiltInLayout layout) {
        for (KeymapSystem system : KeymapSystem.values()) {
            List<Finding> findings = Checker.DEFAULT.check("keys", loaded(layout.keymap(system)));
            assertEquals(
                    List.of(),
                    findings.stream()
                            .filter(finding -> finding.severity() != Severity.INFO)
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.kmap | keycode 30 a | ERROR | keymap-syntax | keycode 30 = a
            a.kmap | keycode 30 = a eacuet | ERROR | unknown-name | keycode 30 = a eacute
            a.kmap | charset "unicode" | ERROR | unknown-name | charset "koi8-r"
            a.kmap | keycode 30 = U+F000 | ERROR | out-of-range | keycode 30 = U+EFFF
            a.kmap | include "no-such-file-anywhere" | ERROR | bad-include | strings as usual
            a.kmap | compose 'a' 'e' to 'æ' | ERROR | loader-refuses | compose 'a' 'e' to ae
            a.kmap | keycode 15 = Tab Backtab | WARNING | needs-newer-system | keycode 15 = Tab F246
            a.kmap | keycode 464 = Shift | WARNING | ignored-by-loader | keycode 255 = Shift
            a.kmap | keycode 30 = +U+0430 +U+0410 | WARNING | caps-lock-ignored | keycode 30 = +a +A
            a.kmap | keycode 30 = U+0430 U+0410 | INFO | caps-lock-ignored | keycode 30 = U+05D0 A
            a.kmap | keycode 43 = numbersign bar | WARNING | ascii-not-typed | keycode 41 = dead_grave asciitilde
            a.kbd | 300 nop nop nop nop nop nop nop nop O | ERROR | out-of-range | 255 nop nop nop nop nop nop nop nop O
            pckbd.a | keycode 29 = Control_L | WARNING | no-screen-switch | keycode 29 = Cmd1 Control_L
            """)
    void aLineFiresItsRule(String file, String bad, Severity severity, String rule, String good)
            throws FormatException {
        // The columns leave out AltGr, where the kernel's own map has a second backslash.
        String start = file.endsWith(".kmap") ? "keymaps 0-1,4,8\n" : "";
        check(file, start + bad + "\n").assertFires(severity, rule);
        check(file, start + good + "\n").assertQuiet(rule);
    }

    @Test
    void lineEndsAreRepaired() throws FormatException {
        assertFixes(
                TargetSystem.DRAGONFLY,
                read("a.kbd", KBD.text().replace("\n", "\r\n")),
                Severity.ERROR,
                "loader-refuses");
    }

    @Test
    void aLoaderTakesOnlyItsOwnFormatAndPacking() throws Exception {
        check(TargetSystem.DRAGONFLY, KMAP).assertFires(Severity.ERROR, "keymap-format");
        check(TargetSystem.DRAGONFLY, gzipped(KBD)).assertFires(Severity.ERROR, "keymap-format");
        check(TargetSystem.LINUX, gzipped(KMAP)).assertQuiet();
        check(TargetSystem.LINUX, new Loaded<>(KMAP, KeymapFormats.BKEYMAP, Packing.NONE, List.of()))
                .assertFires(Severity.INFO, "keymap-format");
    }

    @Test
    void dragonFlyHasNoPaste() {
        Keymap keymap = KBD.with(Key.INSERT, Column.SHIFT, KBD.parse("paste"));
        assertFixes(TargetSystem.DRAGONFLY, keymap, Severity.ERROR, "unknown-name");
        check(TargetSystem.FREEBSD_SC, keymap).assertQuiet();
        assertEquals(TargetSystem.FREEBSD_SC, Checker.DEFAULT.targetOf(loaded(keymap)));
    }

    @Test
    void theTwoWsconsSystemsHaveCommandsOfTheirOwn() throws FormatException {
        Keymap keymap = read("pckbd.a", "keycode 87 = Cmd_Screen10 f11\n");
        assertFixes(TargetSystem.NETBSD, keymap, Severity.ERROR, "unknown-name");
        check(TargetSystem.OPENBSD, keymap).assertQuiet();
    }

    @Test
    void aKbdFileIsForBytesOrForUnicode() {
        Keymap unicode = withEuro("utf-8");
        check(TargetSystem.DRAGONFLY, unicode).assertFires(Severity.ERROR, "out-of-range");
        check(TargetSystem.FREEBSD_SC, unicode).assertFires(Severity.WARNING, "kbd-variant");
        check(TargetSystem.FREEBSD_VT, unicode).assertQuiet();
        check(TargetSystem.FREEBSD_VT, withEuro("iso-8859-15")).assertFires(Severity.WARNING, "kbd-variant");
        check(TargetSystem.FREEBSD_SC, withEuro("iso-8859-15")).assertQuiet();
    }

    @Test
    void vtCutsDeadKeyRulesToBytes() {
        check(TargetSystem.FREEBSD_VT, withEuro("utf-8").withDeadKeyRule("dcar", 's', 'š'))
                .assertFires(Severity.WARNING, "dead-key-cut");
        check(TargetSystem.FREEBSD_VT, withEuro("utf-8").withDeadKeyRule("dacu", 'e', 'é'))
                .assertQuiet();
    }

    @Test
    void capsLockIsMadeToAct() {
        assertFixes(
                TargetSystem.DRAGONFLY,
                KBD.withLock(Key.A, Column.PLAIN, Lock.NONE),
                Severity.WARNING,
                "caps-lock-ignored");
        assertFixes(
                TargetSystem.LINUX,
                KMAP.withLock(Key.A, Column.PLAIN, Lock.NONE),
                Severity.WARNING,
                "caps-lock-ignored");
        check(TargetSystem.LINUX, Recipes.capsAsCtrl(KMAP.withLock(Key.A, Column.PLAIN, Lock.NONE)))
                .assertQuiet();
    }

    @Test
    void aFindingPointsToTheKeyAndItsLine() {
        Keymap keymap = KBD.withLock(Key.A, Column.PLAIN, Lock.NONE);
        assertEquals(
                List.of(
                        new Location.OnKey(Key.A),
                        new Location.InSource(
                                keymap.origin(Key.A, Column.PLAIN).orElseThrow().place())),
                check(TargetSystem.DRAGONFLY, keymap).all().get(0).locations());
    }

    @ParameterizedTest
    @EnumSource(names = {"ENTER", "SHIFT", "CTRL"})
    void aMissingKeyIsBoundAgain(Effect effect) {
        assertFixes(TargetSystem.LINUX, Recipes.without(KMAP, Set.of(effect)), Severity.WARNING, "missing-key");
    }

    @Test
    void oneShiftKeyIsEnough() {
        check(TargetSystem.LINUX, KMAP.with(Key.LEFT_SHIFT, KMAP.parse(""))).assertQuiet();
    }

    @Test
    void screenSwitchesAreBoundAgain() {
        Set<Effect> switches = Set.of(Effect.SCREEN, Effect.NEXT_SCREEN, Effect.PREVIOUS_SCREEN);
        assertFixes(TargetSystem.DRAGONFLY, Recipes.without(KBD, switches), Severity.WARNING, "no-screen-switch");
        assertFixes(TargetSystem.LINUX, Recipes.without(KMAP, switches), Severity.WARNING, "no-screen-switch");
        check(TargetSystem.LINUX, Recipes.without(KMAP, Set.of(Effect.SCREEN))).assertQuiet();
    }

    @Test
    void aDeadKeyGetsItsUsualRules() {
        assertFixes(
                TargetSystem.DRAGONFLY,
                KBD.with(Key.A, Column.of(Modifier.ALT), KBD.parse("dacu")),
                Severity.WARNING,
                "dead-key-without-rules");
        assertFixes(
                TargetSystem.LINUX,
                KMAP.with(Key.A, Column.CTRL, KMAP.parse("dead_kcaron")),
                Severity.WARNING,
                "dead-key-without-rules");
        check(TargetSystem.LINUX, KMAP.with(Key.A, Column.CTRL, KMAP.parse("dead_acute")))
                .assertQuiet();
    }

    @Test
    void anUndefinedRowIsFilled() throws FormatException {
        Keymap keymap = read("a.kbd", KBD.text().replaceAll("(?m)^ *107 .*\n", ""));
        assertFixes(TargetSystem.DRAGONFLY, keymap, Severity.WARNING, "undefined-key");
    }

    @Test
    void anotherMachinesNumbersAreNotHeldAgainstIt() throws FormatException {
        Findings findings = check("sun.kmap", "keymaps 0-1\nkeycode 28 = Right\nkeycode 57 = r\n");
        findings.assertFires(Severity.INFO, "other-keyboard");
        assertEquals(1, findings.all().size());
    }

    @Test
    void aConvertedKeymapMustFitPcvt(@TempDir Path folder) throws Exception {
        Path console = Files.writeString(folder.resolve("my.console"), "driver = \"pcvt\"\nkeymap = \"keys.kmap\"\n");
        Files.writeString(
                folder.resolve("keys.kmap"),
                BuiltInLayout.GERMAN.keymap(KeymapSystem.LINUX).text());
        Findings german = new Findings(Checker.DEFAULT.check(Source.open(console)));
        german.assertFires(Severity.WARNING, "pcvt-limit");
        german.assertQuiet("keymap-format");
        Files.writeString(folder.resolve("keys.kmap"), KMAP.text());
        new Findings(Checker.DEFAULT.check(Source.open(console))).assertQuiet("pcvt-limit");
    }

    private static void assertFixes(TargetSystem target, Keymap keymap, Severity severity, String rule) {
        Finding finding = check(target, keymap).assertFires(severity, rule);
        check(target, finding.fixes().get(0).applyTo(keymap)).assertQuiet(rule);
    }

    private static Keymap withEuro(String charset) {
        Keymap keymap = BuiltInLayout.US.keymap(KeymapSystem.SYSCONS, Options.NONE.with(Options.CHARSET, charset));
        return keymap.with(Key.E, Column.of(Modifier.ALT), keymap.parse("€"));
    }

    private static Loaded<Keymap> gzipped(Keymap keymap) throws IOException, FormatException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(keymap.text().getBytes(StandardCharsets.UTF_8));
        }
        return KeymapFormats.ALL.read(Source.of("keys.gz", bytes.toByteArray()));
    }

    private static Keymap read(String file, String text) throws FormatException {
        return KeymapFormats.ALL
                .read(Source.of(file, text.getBytes(StandardCharsets.UTF_8)))
                .value();
    }

    private static Loaded<Keymap> loaded(Keymap keymap) {
        // As after an edit, nothing is left of what the reader said.
        return new Loaded<>(keymap, KeymapFormats.of(keymap.system()), Packing.NONE, List.of());
    }

    private static Findings check(String file, String text) throws FormatException {
        return new Findings(Checker.DEFAULT.check(Source.of(file, text.getBytes(StandardCharsets.UTF_8))));
    }

    private static Findings check(TargetSystem target, Keymap keymap) {
        return check(target, loaded(keymap));
    }

    private static Findings check(TargetSystem target, Loaded<Keymap> keymap) {
        return new Findings(Checker.DEFAULT.forTarget(target).check("keys", keymap));
    }
}
