package org.scanline.console.internal.syscons.saver;

import java.util.Arrays;
import org.scanline.terminal.Cells;

/** The system's name, crawling diagonally with its first letter ahead. */
final class Snake implements Saver {
    private static final int TICKS_PER_STEP = 4;
    private static final int SIDEWAYS_ODDS = 50;
    private static final int VERTICAL_ODDS = 20;

    private final Stage stage;
    private final Bouncer column;
    private final Bouncer row;
    private final int[] places = new int[Stage.SYSTEM.length()];
    private int ticks;

    Snake(Stage stage) {
        this.stage = stage;
        this.column = new Bouncer(stage.columns() - 1, stage.cursorColumn());
        this.row = new Bouncer(stage.rows() - 1, stage.cursorRow());
        Arrays.fill(places, stage.cursorRow() * stage.columns() + stage.cursorColumn());
    }

    @Override
    public boolean step() {
        if (ticks++ % TICKS_PER_STEP == 0) {
            crawl();
            char[] cells = stage.clearText();
            for (int letter = places.length - 1; letter >= 0; letter--) {
                cells[places[letter]] = Cells.of(Stage.SYSTEM.charAt(letter), Cells.attribute(Stage.BLANK));
            }
        }
        return true;
    }

    private void crawl() {
        if (stage.random().nextInt(SIDEWAYS_ODDS) == 0) {
            column.reverse();
        }
        if (stage.random().nextInt(VERTICAL_ODDS) == 0) {
            row.reverse();
        }
        System.arraycopy(places, 0, places, 1, places.length - 1);
        places[0] = row.next() * stage.columns() + column.next();
    }
}
