package org.scanline.keymap.ui.internal.keys;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.Typing;
import org.scanline.keymap.ui.internal.board.BoardView;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Wording;
import org.scanline.ui.widgets.Controls;

/** Answers "which keys type this character?", in words and by lighting them. */
final class CharacterSearch {
    private static final int FIELD_WIDTH = 90;

    private final EditorState state;
    private final BoardView board;
    private final Text field;
    private final Label answer;
    private Optional<Keymap> indexed = Optional.empty();
    private Optional<Typing> index = Optional.empty();

    CharacterSearch(Composite parent, EditorState state, BoardView board) {
        this.state = state;
        this.board = board;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        Controls.label(row, "Which keys &type");
        field = Controls.named(new Text(row, SWT.BORDER), "Which keys type");
        field.setMessage("character");
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
        answer = Controls.label(row, "");
        Controls.stretch(answer);
        field.addModifyListener(event -> refresh());
        field.addListener(SWT.DefaultSelection, event -> chooseNext());
    }

    void setFocus() {
        field.setFocus();
        field.selectAll();
    }

    void refresh() {
        List<List<Chord>> ways = List.of();
        String words = "";
        try {
            if (!field.getText().isEmpty()) {
                int character = character();
                ways = typing().waysToType(character);
                words = ways.isEmpty()
                        ? "No key types " + Binding.label(character) + "."
                        : ways.stream().map(CharacterSearch::describe).collect(Collectors.joining(", or "));
            }
        } catch (RefusedEdit e) {
            words = e.getMessage();
        }
        answer.setText(Controls.literal(words));
        answer.setToolTipText(answer.getText());
        board.light(ways.stream().flatMap(List::stream).map(Chord::key).collect(Collectors.toSet()));
    }

    /** Goes round the keys that start the ways. */
    private void chooseNext() {
        try {
            List<Chord> starts = typing().waysToType(character()).stream()
                    .map(way -> way.get(0))
                    .distinct()
                    .toList();
            if (!starts.isEmpty()) {
                int present = starts.indexOf(new Chord(state.key(), state.column()));
                state.choose(starts.get((present + 1) % starts.size()));
            }
        } catch (RefusedEdit shownAlready) {
            field.selectAll();
        }
    }

    private int character() {
        return Wording.character(state.keymap(), field.getText());
    }

    private Typing typing() {
        if (!indexed.equals(Optional.of(state.keymap()))) {
            indexed = Optional.of(state.keymap());
            index = indexed.map(Typing::new);
        }
        return index.orElseThrow();
    }

    private static String describe(List<Chord> way) {
        return way.stream().map(Chord::label).collect(Collectors.joining(" then "));
    }
}
