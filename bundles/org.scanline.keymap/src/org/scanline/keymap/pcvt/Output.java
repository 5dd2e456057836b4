package org.scanline.keymap.pcvt;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.scanline.keymap.ConsoleAction;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.Modifier;

/** Gathers what one key event gives. Each character of a string is a byte. */
final class Output {
    private final StringBuilder bytes = new StringBuilder();
    private final List<ConsoleAction> actions = new ArrayList<>();
    private String column = "";

    void send(String string) {
        bytes.append(string);
    }

    void ask(ConsoleAction.Kind kind, int number) {
        actions.add(new ConsoleAction(kind, number));
    }

    void setColumn(String name) {
        column = name;
    }

    Keystroke keystroke(int number, boolean down, Set<Modifier> modifiers) {
        return new Keystroke(
                number, down, modifiers, column, bytes.toString().getBytes(StandardCharsets.ISO_8859_1), actions);
    }
}
