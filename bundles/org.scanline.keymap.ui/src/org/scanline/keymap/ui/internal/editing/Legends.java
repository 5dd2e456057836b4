package org.scanline.keymap.ui.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Column;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.ui.internal.board.Legend;

/** Decides what is written on the keys of a keymap. */
record Legends(Keymap keymap, Layer layer, IntPredicate lacking) {
    /** One legend in a layer; without a modifier, also those of Shift and AltGr where they add something. */
    List<Legend> of(Key key) {
        if (!layer.equals(Layer.PLAIN)) {
            return List.of(legend(key, layer.columnOf(keymap, key)));
        }
        Column third = thirdLevel();
        List<Legend> levels = new ArrayList<>(List.of(legend(key, Column.PLAIN)));
        for (Column column : List.of(Column.SHIFT, third, third.withShiftFlipped())) {
            Legend next = legend(key, column);
            levels.add(next.kind() == Legend.Kind.WORD || levels.contains(next) ? Legend.NONE : next);
        }
        return levels.stream().skip(1).allMatch(Legend.NONE::equals) ? levels.subList(0, 1) : levels;
    }

    /** Most syscons keymaps have no second group, and keep their further characters under Alt. */
    Column thirdLevel() {
        boolean alt =
                keymap.system() == KeymapSystem.SYSCONS && !keymap.columns().contains(Column.ALT_GR);
        return alt ? Column.of(Modifier.ALT) : Column.ALT_GR;
    }

    private Legend legend(Key key, Column column) {
        Binding binding = keymap.binding(key, column);
        int codePoint = binding.codePoint();
        if (binding.effect() == Effect.DEAD_KEY) {
            return new Legend(binding.label(), Legend.Kind.DEAD_KEY, false);
        }
        if (Wording.isVisible(codePoint)) {
            return new Legend(binding.label(), Legend.Kind.CHARACTER, lacking.test(codePoint));
        }
        // The rows that a file leaves out are full of NUL.
        boolean undefined = codePoint == 0 && keymap.origin(key, column).isEmpty();
        // A long name can be broken at a space.
        String word = binding.effect() == Effect.OTHER ? binding.label().replace('_', ' ') : binding.label();
        return undefined ? Legend.NONE : new Legend(word, Legend.Kind.WORD, false);
    }
}
