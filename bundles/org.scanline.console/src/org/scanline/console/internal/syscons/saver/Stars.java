package org.scanline.console.internal.syscons.saver;

import java.util.Arrays;
import java.util.Random;
import org.scanline.terminal.Cells;

/** Stars that grow and vanish. */
final class Stars implements Saver {
    private static final int COUNT = 50;
    private static final String LIFE = "...........++++***   ";
    private static final int[] COLOURS = {8, 7, 15, 11};

    private final Random random;
    private final char[] cells;
    private final int[] places = new int[COUNT];
    private final int[] ages = new int[COUNT];

    Stars(Stage stage) {
        this.random = stage.random();
        this.cells = stage.clearText();
        Arrays.setAll(places, star -> random.nextInt(cells.length));
    }

    @Override
    public boolean step() {
        int star = random.nextInt(COUNT);
        cells[places[star]] = Cells.of(LIFE.charAt(ages[star]), COLOURS[random.nextInt(COLOURS.length)]);
        ages[star] += random.nextInt(4);
        if (ages[star] >= LIFE.length()) {
            places[star] = random.nextInt(cells.length);
            ages[star] = 0;
        }
        return true;
    }
}
