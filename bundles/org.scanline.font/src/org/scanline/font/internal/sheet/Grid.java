package org.scanline.font.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.Sizes;
import org.scanline.formats.Choice;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/**
 * Where the glyphs of a sheet are.
 *
 * @param span the number of cells that each glyph's box has room for
 */
record Grid(int width, int height, int span, int columns, int count, int gap, int margin) {
    static final int USUAL_COLUMNS = 16;

    private static final String SPAN = "span";

    /** Columns and rows of the sheets that are about, the likeliest first. */
    private static final int[][] SHAPES = {
        {16, 16}, {32, 8}, {16, 8}, {16, 6}, {32, 4}, {32, 3}, {32, 16}, {16, 32}, {64, 4}, {256, 1}
    };

    /** Gaps and margins: none, lines around every glyph, lines between the glyphs. */
    private static final int[][] SPACINGS = {{0, 0}, {1, 1}, {1, 0}};

    /** The grid that the options describe, over what the sheet's own note says, over a guess. */
    static Grid of(PngChunks png, Optional<String> note, Source source) throws FormatException {
        Options options = Options.NONE;
        for (String pair : note.orElse("").split(" ")) {
            String[] parts = pair.split("=", 2);
            options = parts.length == 2 && options.values().size() < SHAPES.length
                    ? options.with(parts[0], parts[1])
                    : options;
        }
        for (Map.Entry<String, String> option : source.options().values().entrySet()) {
            options = options.with(option.getKey(), option.getValue());
        }
        Settings settings = new Settings(options, source.name());
        int width = settings.number(FontFormats.WIDTH, 0, 1, Limits.CELL_PIXELS);
        int height = settings.number(FontFormats.HEIGHT, 0, 1, Limits.CELL_PIXELS);
        Optional<Grid> guess = guesses(png).stream()
                .filter(grid -> (width == 0 || width == grid.width) && (height == 0 || height == grid.height))
                .findFirst();
        if (guess.isEmpty() && (width == 0 || height == 0)) {
            throw source.error(
                    Place.NOWHERE,
                    "a picture of " + png.width() + "x" + png.height()
                            + " has none of the usual grids; give the width and height of a glyph");
        }
        Grid base = guess.orElse(new Grid(width, height, 1, 1, 1, 0, 0));
        int span = settings.number(SPAN, 1, 1, BitmapFont.MAX_CELLS);
        int gap = settings.number(FontFormats.GAP, base.gap, 0, Limits.CELL_PIXELS);
        int margin = settings.number(FontFormats.MARGIN, base.margin, 0, Limits.CELL_PIXELS);
        int across = (png.width() - margin + gap) / (base.width * span + gap);
        int down = (png.height() - margin + gap) / (base.height + gap);
        if (across < 1 || down < 1) {
            throw source.error(
                    Place.NOWHERE, "the picture is smaller than one glyph of " + base.width + "x" + base.height);
        }
        int columns = settings.number(FontFormats.COLUMNS, across, 1, across);
        int count = settings.number(FontFormats.COUNT, columns * down, 1, columns * down);
        Sizes.checkCount(count, source, Place.NOWHERE);
        return new Grid(base.width, base.height, span, columns, count, gap, margin);
    }

    int left(int slot) {
        return margin + slot % columns * (width * span + gap);
    }

    int top(int slot) {
        return margin + slot / columns * (height + gap);
    }

    int pictureWidth() {
        return left(columns - 1) + width * span + margin;
    }

    int pictureHeight() {
        return top(count - 1) + height + margin;
    }

    String note() {
        return "width=%d height=%d span=%d columns=%d count=%d gap=%d margin=%d"
                .formatted(width, height, span, columns, count, gap, margin);
    }

    List<Choice> choices() {
        return List.of(
                Settings.numberChoice(FontFormats.WIDTH, "Width", width),
                Settings.numberChoice(FontFormats.HEIGHT, "Height", height),
                Settings.numberChoice(FontFormats.GAP, "Gap", gap),
                Settings.numberChoice(FontFormats.MARGIN, "Margin", margin),
                Settings.numberChoice(FontFormats.COUNT, "Glyphs", count));
    }

    /** The usual grids that divide the picture into cells of a console's proportions. */
    private static List<Grid> guesses(PngChunks png) {
        List<Grid> grids = new ArrayList<>();
        for (int[] shape : SHAPES) {
            for (int[] spacing : SPACINGS) {
                int gap = spacing[0];
                int across = png.width() - 2 * spacing[1] + gap;
                int down = png.height() - 2 * spacing[1] + gap;
                int width = across / shape[0] - gap;
                int height = down / shape[1] - gap;
                boolean whole = across % shape[0] == 0 && down % shape[1] == 0;
                if (whole && width > 2 && height >= width && height <= Math.min(3 * width, Limits.CELL_PIXELS)) {
                    grids.add(new Grid(width, height, 1, shape[0], shape[0] * shape[1], gap, spacing[1]));
                }
            }
        }
        return grids;
    }
}
