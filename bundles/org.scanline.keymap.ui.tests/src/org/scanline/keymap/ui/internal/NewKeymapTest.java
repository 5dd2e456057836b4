package org.scanline.keymap.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Column;
import org.scanline.keymap.KeymapSystem;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Widgets;

class NewKeymapTest extends KeymapFixture {
    @ParameterizedTest
    @CsvSource({
        "US, Linux, LINUX, q",
        "French, FreeBSD vt, SYSCONS, a",
        "German, 'syscons (FreeBSD, DragonFly)', SYSCONS, q",
        "UK, 'wscons (NetBSD, OpenBSD)', WSCONS, q",
        "Dvorak, pcvt, PCVT, ''''",
    })
    void aLayoutIsMadeForASystem(String layout, String target, KeymapSystem system, String onQ) {
        create(dialog -> {
            choose(dialog, "Layout", layout);
            choose(dialog, "System", target);
        });

        assertEquals(system, keymap().system());
        assertEquals(onQ, label(Key.Q, Column.PLAIN));
        assertEquals(List.of(), keymap().flaws());
    }

    @Test
    void whatTheCodePageLacksIsListed() {
        create(dialog -> {
            choose(dialog, "Layout", "German");
            choose(dialog, "System", "syscons (FreeBSD, DragonFly)");
            assertTrue(field(dialog, "Left out").getText().contains("€"));
            choose(dialog, "Code page", "iso-8859-15");
            assertFalse(field(dialog, "Left out").getText().contains("€"));
        });

        assertEquals("iso-8859-15", keymap().codePage().orElseThrow().name());
    }

    @Test
    void aCopyIsConvertedAndAFileThatIsNoKeymapIsRefused() throws IOException {
        Path original = Files.writeString(
                folder.resolve("mine.kbd"),
                BuiltInLayout.FRENCH.keymap(KeymapSystem.SYSCONS).text());
        Path other = Files.writeString(folder.resolve("notes.txt"), "hello");

        create(dialog -> {
            choose(dialog, "Layout", "A copy of a keymap");
            field(dialog, "Copy of").setText(other.toString());
            assertTrue(Widgets.shows(dialog, "this is not a keymap"));
            assertFalse(Widgets.withText(dialog, Button.class, "Finish").isEnabled());
            field(dialog, "Copy of").setText(original.toString());
        });

        assertEquals(KeymapSystem.LINUX, keymap().system());
        assertEquals("é", label(Key.DIGIT_2, Column.PLAIN));
    }

    @Test
    void aCopyInAnotherFolderKeepsWhatItIncluded() throws IOException {
        Path elsewhere = Files.createDirectories(folder.resolve("far/away"));
        Files.writeString(elsewhere.resolve("letters.inc"), "keycode 30 = q\n");
        Path original = Files.writeString(elsewhere.resolve("own.kmap"), "keymaps 0-1\ninclude \"letters.inc\"\n");

        create(dialog -> {
            choose(dialog, "Layout", "A copy of a keymap");
            field(dialog, "Copy of").setText(original.toString());
        });

        assertEquals("Q", label(Key.A, Column.SHIFT));
    }

    @Test
    void anyEntryOfAKeycapFileCanBeCopied() throws IOException {
        Path original = Files.writeString(folder.resolve("all.keycap"), "one|first:K31=x:\ntwo|second:K31=y:\n");

        create(dialog -> {
            choose(dialog, "Layout", "A copy of a keymap");
            field(dialog, "Copy of").setText(original.toString());
            choose(dialog, "Entry", "two");
        });

        assertEquals("y", label(Key.A, Column.PLAIN));
    }

    private void create(Consumer<Shell> user) {
        StringBuilder name = new StringBuilder();
        Dialogs.answer(
                "New Keymap",
                () -> Parts.run("org.eclipse.ui.newWizard", Map.of("newWizardId", "org.scanline.keymap.ui.newKeymap")),
                dialog -> {
                    field(dialog, "Folder").setText(folder.toString());
                    user.accept(dialog);
                    name.append(field(dialog, "File name").getText());
                    Dialogs.click(dialog, "Finish");
                });
        awaitEditor(name.toString());
    }

    private static void choose(Shell dialog, String combo, String entry) {
        Mouse.choose(Widgets.named(dialog, Combo.class, combo), entry);
    }

    private static Text field(Shell dialog, String name) {
        return Widgets.named(dialog, Text.class, name);
    }
}
