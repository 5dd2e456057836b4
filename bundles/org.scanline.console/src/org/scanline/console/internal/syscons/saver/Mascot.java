package org.scanline.console.internal.syscons.saver;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** A dragonfly in characters and the machine's name, each bouncing about by itself. */
final class Mascot implements Saver {
    private static final int TICKS_PER_STEP = 3;
    private static final int WIDTH = 31;
    private static final int BODY_COLOUR = 0x0A;
    private static final int WING_COLOUR = 0x03;
    private static final int CAPTION_COLOUR = 0x0F;
    private static final String BODY = "O@#V";
    private static final String CAPTION = "scanline - " + Stage.SYSTEM;
    private static final List<String> PICTURE = """
             .----..      O O      ..----.
            (       `-.   @@@   .-'       )
             `--..__   `-.###.-'   __..--'
                    `----.###.----'
                __..-----'###`-----..__
              (       _.-' # `-._       )
               `-----'     #     `-----'
                           #
                           #
                           #
                           #
                           #
                           #
                           #
                           V
            """.lines().toList();

    private final Stage stage;
    private final Bouncer left;
    private final Bouncer top;
    private final Bouncer captionLeft;
    private final Bouncer captionRow;
    private int ticks;

    Mascot(Stage stage) {
        this.stage = stage;
        this.left = Bouncer.anywhere(stage.columns() - WIDTH, stage.random());
        this.top = Bouncer.anywhere(stage.rows() - PICTURE.size(), stage.random());
        this.captionLeft = Bouncer.anywhere(stage.columns() - CAPTION.length(), stage.random());
        this.captionRow = Bouncer.anywhere(stage.rows() - 1, stage.random());
    }

    @Override
    public boolean step() {
        if (ticks++ % TICKS_PER_STEP == 0) {
            stage.clearText();
            int column = left.next();
            int row = top.next();
            for (String line : PICTURE) {
                draw(row++, column, line, glyph -> BODY.indexOf(glyph) >= 0 ? BODY_COLOUR : WING_COLOUR);
            }
            draw(captionRow.next(), captionLeft.next(), CAPTION, glyph -> CAPTION_COLOUR);
        }
        return true;
    }

    private void draw(int row, int column, String text, IntUnaryOperator colour) {
        for (int at = 0; at < text.length(); at++) {
            stage.put(row, column + at, text.charAt(at), colour.applyAsInt(text.charAt(at)));
        }
    }
}
