package org.scanline.keymap.linux;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.keymap.linux.Kmaps.open;
import static org.scanline.keymap.linux.Kmaps.put;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Column;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.IncludeTree;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.Origin;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.Lock;

class KmapIncludeTest {
    private static final String BASE = "keymaps 0-2\ninclude \"digits\"\nkeycode 30 = a\ncompose 'a' 'e' to U+00E6\n";

    @TempDir
    Path tree;

    private Path own;
    private Path base;

    @BeforeEach
    void plantTree() throws IOException {
        own = put(tree.resolve("i386/qwerty/mine.kmap"), "# Mine\ninclude \"base\"\nkeycode 31 = s S ssharp\n");
        base = put(tree.resolve("i386/include/base.inc"), BASE);
        Files.createDirectories(tree.resolve("include"));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(tree.resolve("include/digits.inc.gz")))) {
            out.write("\nkeycode 2 = one exclam".getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void tellsTheTreeAndWhereEachBindingComesFrom() throws FormatException {
        Keymap keymap = open(own);
        Path digits = tree.resolve("include/digits.inc.gz");
        IncludeTree inner = new IncludeTree("digits", Optional.of(digits), 2, List.of());
        assertEquals(
                List.of(new IncludeTree("base", Optional.of(base), 2, List.of(inner))),
                keymap.includes().children());
        assertEquals(Optional.of(new Origin(digits.toString(), 2, 17, true)), keymap.origin(Key.DIGIT_1, Column.SHIFT));
        assertEquals(Optional.of(new Origin(base.toString(), 3, 1, true)), keymap.origin(Key.A, Column.SHIFT));
        assertEquals(Optional.of(new Origin(own.toString(), 3, 18, false)), keymap.origin(Key.S, Column.ALT_GR));
        assertEquals(List.of(), keymap.flaws());
    }

    @Test
    void anEditOverridesAnIncludedFileAndLeavesItAlone() throws Exception {
        Keymap keymap = open(own);
        Keymap changed =
                keymap.with(Key.A, Column.PLAIN, keymap.parse("1")).withComposeRule(new ComposeRule('a', 'e', 'ä'));
        assertEquals("""
                # Mine
                compose 'a' 'e' to U+00E4
                include "base"
                keycode 31 = s S ssharp
                keycode  30 = one +A +a
                """, changed.text());
        assertEquals(BASE, Files.readString(base));
    }

    @Test
    void whatOnlyTheIncludedFileCouldChangeIsRefused() throws FormatException {
        Keymap keymap = open(own);
        assertThrows(RefusedEdit.class, () -> keymap.withoutComposeRule(new ComposeRule('a', 'e', 'æ')));
        assertThrows(RefusedEdit.class, () -> keymap.withLock(Key.A, Column.PLAIN, Lock.NONE));
    }

    @Test
    void theFlatFormNeedsNoOtherFile() throws FormatException {
        assertEquals("""
                keymaps 0-2
                keycode   2 = one exclam
                keycode  30 = +a +A +a
                keycode  31 = s S U+00DF
                compose 'a' 'e' to U+00E6
                """, Kmaps.write(KeymapFormats.FLAT_KMAP, open(own)));
    }

    @Test
    void savedElsewhereItStillFindsItsIncludes(@TempDir Path elsewhere) throws Exception {
        Keymap keymap = open(own);
        Path copy = Files.createDirectories(elsewhere.resolve("a/b")).resolve("copy.kmap");
        Files.write(copy, KeymapFormats.LINUX.write(keymap, Options.NONE, new Report(copy.toString())));
        assertEquals(keymap.linuxTable(), open(copy).linuxTable());
        Report beside = new Report(own.resolveSibling("copy.kmap").toString());
        assertArrayEquals(Files.readAllBytes(own), KeymapFormats.LINUX.write(keymap, Options.NONE, beside));
    }

    @Test
    void aCycleIsAnError() throws IOException {
        put(base, "include \"../qwerty/mine.kmap\"\n");
        assertRefused("base.inc:1:9: error: the includes form a cycle: mine.kmap → base.inc → mine.kmap");
    }

    @Test
    void aMisspeltNameGetsASuggestion() throws IOException {
        put(own, "include \"bsae\"\n");
        assertRefused("did you mean 'base'?");
    }

    @Test
    void depthAndNumberAreLimited() throws IOException {
        put(base, "include \"1\"\n");
        for (int level = 1; level < 30; level++) {
            put(base.resolveSibling(level + ".inc"), "include \"%d\"\n".formatted(level + 1));
        }
        assertRefused("nested more than 20");
        for (int level = 1; level < 12; level++) {
            put(
                    base.resolveSibling(level + ".inc"),
                    level == 11 ? "" : "include \"%d\"\n".formatted(level + 1).repeat(10));
        }
        assertRefused("limit of 1000 files");
    }

    private void assertRefused(String words) {
        FormatException failure = assertThrows(FormatException.class, () -> open(own));
        assertEquals(Optional.of(Flaw.Kind.INCLUDE), Flaw.kindOf(failure.diagnostic()));
        assertTrue(failure.getMessage().contains(words), failure.getMessage());
    }
}
