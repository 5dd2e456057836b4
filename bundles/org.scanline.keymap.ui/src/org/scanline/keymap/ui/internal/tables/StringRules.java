package org.scanline.keymap.ui.internal.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Effect;
import org.scanline.keymap.KeyString;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.ui.internal.editing.Wording;

/** What each function key sends. */
public final class StringRules implements Rules {
    @Override
    public String title() {
        return "Strings";
    }

    @Override
    public KeymapSystem.Table table() {
        return KeymapSystem.Table.STRINGS;
    }

    @Override
    public List<Field> fields() {
        return List.of(
                new Field("&Name", Field.Kind.CHOICE, StringRules::names), Field.of("Sen&ds", Field.Kind.STRING));
    }

    @Override
    public String remarkHeading() {
        return "Key";
    }

    @Override
    public List<Row> rows(Keymap keymap) {
        Map<String, String> keys = new HashMap<>();
        Chord.all(keymap)
                .forEach(chord -> keys.computeIfAbsent(chord.bindingIn(keymap).name(), name -> chord.label()));
        return keymap.strings().stream()
                .map(string -> new Row(
                        List.of(string.name(), Wording.escape(string.text()), keys.getOrDefault(string.name(), "")),
                        List.of(string.name(), Wording.escape(string.text()))))
                .toList();
    }

    @Override
    public List<Command> commands() {
        return List.of(new Command(
                "&Set", (keymap, fields) -> keymap.withString(fields.get(0), Wording.unescape(fields.get(1)))));
    }

    @Override
    public String hint(Keymap keymap) {
        return keymap.system().canEdit(table())
                ? "Write \\E for Esc, \\n, \\r and \\t as in C, and \\177 for any byte in octal."
                : "These are the driver's strings. A keymap cannot change them; kbdcontrol -f can.";
    }

    private static List<String> names(Keymap keymap) {
        Stream<String> possible = keymap.actions().stream()
                .filter(action -> action.effect() == Effect.FUNCTION_KEY)
                .map(Binding::name);
        return Stream.concat(keymap.strings().stream().map(KeyString::name), possible)
                .distinct()
                .toList();
    }
}
