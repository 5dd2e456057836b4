package org.scanline.keymap.ui.internal.tables;

import java.util.List;
import java.util.stream.Stream;
import org.scanline.keymap.Binding;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Recipes;
import org.scanline.keymap.ui.internal.editing.Wording;

/** What each dead key makes of the next character. */
public final class DeadKeyRules implements Rules {
    @Override
    public String title() {
        return "Dead Keys";
    }

    @Override
    public KeymapSystem.Table table() {
        return KeymapSystem.Table.DEAD_KEYS;
    }

    @Override
    public List<Field> fields() {
        return List.of(
                new Field("&Dead key", Field.Kind.CHOICE, DeadKeyRules::names),
                Field.of("&Then", Field.Kind.CHARACTER),
                Field.of("&Gives", Field.Kind.CHARACTER));
    }

    @Override
    public String remarkHeading() {
        return "Character";
    }

    @Override
    public List<Row> rows(Keymap keymap) {
        return keymap.deadKeys().stream().flatMap(DeadKeyRules::rows).toList();
    }

    @Override
    public List<Command> commands() {
        return List.of(
                new Command(
                        "&Set",
                        (keymap, rule) -> keymap.withDeadKeyRule(
                                rule.get(0),
                                Wording.character(keymap, rule.get(1)),
                                Wording.character(keymap, rule.get(2)))),
                new Command(
                        "&Remove",
                        (keymap, rule) ->
                                keymap.withoutDeadKeyRule(rule.get(0), Wording.character(keymap, rule.get(1)))),
                new Command("Add &Usual Letters", (keymap, rule) -> Recipes.withUsualRules(keymap, rule.get(0))));
    }

    @Override
    public String hint(Keymap keymap) {
        return keymap.system().canEdit(table())
                ? "A dead key changes the next character. Put one on a key by its name, on the Keys page."
                : "These rules are built into " + keymap.system().title() + ".";
    }

    private static Stream<Row> rows(DeadKey deadKey) {
        String title = deadKey.name() + (deadKey.accent() == 0 ? "" : "   " + Binding.label(deadKey.accent()));
        if (deadKey.rules().isEmpty()) {
            return Stream.of(new Row(List.of(title, "", "", "no rules yet"), List.of(deadKey.name(), "", "")));
        }
        return deadKey.rules().stream()
                .map(rule -> new Row(
                        List.of(
                                title,
                                Binding.label(rule.second()),
                                Binding.label(rule.result()),
                                Wording.describe(rule.result())),
                        List.of(deadKey.name(), Wording.input(rule.second()), Wording.input(rule.result()))));
    }

    /** Those in use first. */
    private static List<String> names(Keymap keymap) {
        Stream<String> possible = keymap.actions().stream()
                .filter(action -> action.effect() == Effect.DEAD_KEY)
                .map(Binding::name);
        return Stream.concat(keymap.deadKeys().stream().map(DeadKey::name), possible)
                .distinct()
                .toList();
    }
}
