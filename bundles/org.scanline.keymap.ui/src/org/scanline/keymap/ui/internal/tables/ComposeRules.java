package org.scanline.keymap.ui.internal.tables;

import java.util.List;
import java.util.stream.Stream;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.ui.internal.editing.Wording;

/** What Compose makes of the next two characters. */
public final class ComposeRules implements Rules {
    @Override
    public String title() {
        return "Compose";
    }

    @Override
    public KeymapSystem.Table table() {
        return KeymapSystem.Table.COMPOSE_RULES;
    }

    @Override
    public List<Field> fields() {
        return Stream.of("F&irst", "&Then", "&Gives")
                .map(label -> Field.of(label, Field.Kind.CHARACTER))
                .toList();
    }

    @Override
    public String remarkHeading() {
        return "Character";
    }

    @Override
    public List<Row> rows(Keymap keymap) {
        return keymap.composeRules().stream().map(ComposeRules::row).toList();
    }

    @Override
    public List<Command> commands() {
        return List.of(
                new Command("&Set", (keymap, fields) -> keymap.withComposeRule(rule(keymap, fields))),
                new Command("&Remove", (keymap, fields) -> keymap.withoutComposeRule(rule(keymap, fields))));
    }

    @Override
    public String hint(Keymap keymap) {
        return keymap.system().canEdit(table())
                ? "The Compose key and two characters give a third. The dead keys use these rules too."
                : "These rules are built into " + keymap.system().title() + ".";
    }

    private static Row row(ComposeRule rule) {
        List<Integer> characters = List.of(rule.first(), rule.second(), rule.result());
        return new Row(
                Stream.concat(characters.stream().map(Binding::label), Stream.of(Wording.describe(rule.result())))
                        .toList(),
                characters.stream().map(character -> Wording.input(character)).toList());
    }

    private static ComposeRule rule(Keymap keymap, List<String> fields) {
        int[] characters = fields.stream()
                .mapToInt(field -> Wording.character(keymap, field))
                .toArray();
        return new ComposeRule(characters[0], characters[1], characters[2]);
    }
}
