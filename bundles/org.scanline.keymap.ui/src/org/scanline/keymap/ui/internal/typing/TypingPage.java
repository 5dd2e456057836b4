package org.scanline.keymap.ui.internal.typing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.keymap.Chord;
import org.scanline.keymap.ConsoleAction;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.ui.internal.board.BoardView;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Layer;
import org.scanline.keymap.ui.internal.editing.Page;
import org.scanline.keymap.ui.internal.editing.TextTable;
import org.scanline.keymap.ui.internal.editing.ViewSettings;
import org.scanline.keymap.ui.internal.editing.Wording;
import org.scanline.ui.live.PhysicalKeys;
import org.scanline.ui.widgets.Controls;

/** Lists what the keymap's driver makes of each key that is pressed or clicked. */
public final class TypingPage implements Page {
    private static final int MOST_ROWS = 200;
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final EditorState state;
    private final Composite page;
    private final BoardView board;
    private final Text typed;
    private final TextTable table;

    /** The latest first. */
    private final List<List<String>> rows = new ArrayList<>();

    /** The modifiers that were clicked, and stay down for the next key. */
    private final Set<Key> latched = EnumSet.noneOf(Key.class);

    private Optional<Typewriter> typewriter = Optional.empty();

    public TypingPage(Composite parent, EditorState state) {
        this.state = state;
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).spacing(0, 3).applyTo(page);
        Controls.paragraph(page, "Press keys, or click the drawn ones. Ctrl+Tab leaves the keyboard.");
        board = new BoardView(page);
        Controls.named(board.control(), "Typing test keyboard. Ctrl+Tab leaves it.");
        PhysicalKeys.capture(board.control(), this::send);
        board.control().addListener(SWT.MouseDown, event -> {
            setFocus();
            board.board()
                    .keyAt(event.x, event.y)
                    .filter(key -> event.button == 1)
                    .ifPresent(this::click);
        });
        Composite line = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        Controls.label(line, "Typed:");
        typed = Controls.named(new Text(line, SWT.BORDER | SWT.READ_ONLY), "Typed");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(typed);
        Controls.button(line, "Clear", this::clear);
        table = new TextTable(page, "Presses")
                .column("Key", 16)
                .column("Scan code", 18)
                .column("Modifiers", 18)
                .column("Column", 16)
                .column("Bytes", 16)
                .column("Result", 16);
        state.follow(page, this::showKeyboard);
    }

    @Override
    public String title() {
        return "Typing Test";
    }

    @Override
    public Control control() {
        return page;
    }

    @Override
    public void setFocus() {
        board.control().setFocus();
    }

    /** An edit loads the driver afresh. */
    private Typewriter typewriter() {
        if (typewriter.filter(known -> known.keymap() == state.keymap()).isEmpty()) {
            typewriter = Optional.of(new Typewriter(state.keymap()));
            latched.clear();
        }
        return typewriter.orElseThrow();
    }

    private void showKeyboard() {
        Set<Modifier> shown = new HashSet<>(typewriter().layer().modifiers());
        // Num Lock is mostly on, and is no reason to hide what the other keys have under Shift.
        shown.removeAll(Set.of(Modifier.NUM_LOCK, Modifier.SCROLL_LOCK));
        board.setShape(ViewSettings.shape(), ViewSettings.alwaysShowsKeypad());
        board.setInscriptions(
                state.caps().marked(shown.isEmpty() ? Layer.PLAIN : typewriter().layer()));
        board.light(typewriter().held());
    }

    private void click(Key key) {
        if (latched.remove(key)) {
            send(new KeyEvent(key, false));
            return;
        }
        send(new KeyEvent(key, true));
        if (typewriter().isHeldModifier(key)) {
            latched.add(key);
        } else {
            send(new KeyEvent(key, false));
        }
    }

    private void send(KeyEvent event) {
        boolean modifier = typewriter().isHeldModifier(event.key());
        if (modifier && event.down() && typewriter().held().contains(event.key())) {
            return;
        }
        Keystroke stroke = typewriter().send(event);
        // Alt and the keypad's digits type when Alt comes up.
        if (event.down() || stroke.bytes().length > 0) {
            list(event, stroke);
        }
        if (!modifier && !event.down()) {
            List<Key> released = List.copyOf(latched);
            latched.clear();
            released.forEach(key -> send(new KeyEvent(key, false)));
        }
        showKeyboard();
    }

    private void list(KeyEvent event, Keystroke stroke) {
        String text = Wording.escape(typewriter().decode(stroke.bytes()));
        Stream<String> actions = stroke.actions().stream()
                .filter(action -> action.kind() != ConsoleAction.Kind.FUNCTION_KEY)
                .map(TypingPage::describe);
        rows.add(
                0,
                List.of(
                        Chord.label(event.key()) + (event.down() ? "" : " up"),
                        HEX.formatHex(event.bytes()),
                        stroke.modifiers().isEmpty() ? "" : Modifier.label(stroke.modifiers()),
                        stroke.column(),
                        HEX.formatHex(stroke.bytes()),
                        Stream.concat(Stream.of(text), actions)
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", "))));
        rows.subList(Math.min(rows.size(), MOST_ROWS), rows.size()).clear();
        table.show(rows);
        table.control().setTopIndex(0);
        typed.append(text);
    }

    private static String describe(ConsoleAction action) {
        return switch (action.kind()) {
            case SWITCH_SCREEN -> "screen " + (action.number() + 1);
            case SYSTEM_FUNCTION -> "system function " + action.number();
            default -> action.kind().name().replace('_', ' ').toLowerCase(Locale.ROOT);
        };
    }

    /** Also turns the locks off and drops a pending accent. */
    private void clear() {
        typewriter = Optional.empty();
        rows.clear();
        table.show(rows);
        typed.setText("");
        showKeyboard();
        setFocus();
    }
}
