package org.scanline.terminal.ui.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanline.formats.CodePage;
import org.scanline.hardware.VideoMode;

/** The scenes that are tables. */
final class Charts {
    private static final int SIDE = 16;
    private static final int TABLE_COLUMNS = 38;
    private static final int NORMAL = 0x07;
    private static final int HEADING = 0x03;
    private static final List<String> COLOURS =
            List.of("black", "red", "green", "brown", "blue", "magenta", "cyan", "grey");

    /** The rows of 32 characters that a Unicode console is shown: Latin, Greek, Cyrillic, arrows, boxes, blocks. */
    private static final List<Integer> UNICODE_ROWS = List.of(
            0x20, 0x40, 0x60, 0xA0, 0xC0, 0xE0, 0x100, 0x120, 0x140, 0x160, 0x390, 0x3B0, 0x410, 0x430, 0x2010, 0x2190,
            0x2500, 0x2520, 0x2550, 0x2580, 0x25A0);

    private Charts() {}

    /** Every slot of the font, written straight to text memory, since no byte selects those of control codes. */
    static void glyphs(Stage stage) {
        int columns = stage.size().columns();
        char[] cells = new char[columns * stage.size().rows()];
        boolean twoFonts =
                stage.console().inspect((adapter, keyboard) -> adapter.fonts().has512Glyphs());
        boolean raster =
                stage.console().inspect((adapter, keyboard) -> adapter.mode().kind() != VideoMode.Kind.TEXT);
        // Raster text with 512 glyphs chooses the font by the attribute's lowest bit, and not by bit 3.
        int shift = twoFonts && raster ? 9 : 8;
        Arrays.fill(cells, (char) (NORMAL << shift | ' '));
        for (int font = 0; font < (twoFonts ? 2 : 1) && (font + 1) * TABLE_COLUMNS <= columns; font++) {
            int corner = columns + 1 + font * TABLE_COLUMNS;
            int attribute = NORMAL << shift | font << (raster ? 8 : 11);
            for (int line = 0; line < SIDE; line++) {
                put(cells, corner + 5 + 2 * line, "%X".formatted(line), HEADING << shift);
                int start = corner + (line + 2) * columns;
                put(cells, start, "%X%X0".formatted(font, line), HEADING << shift);
                for (int place = 0; place < SIDE; place++) {
                    put(cells, start + 5 + 2 * place, Character.toString(line * SIDE + place), attribute);
                }
            }
        }
        stage.print(Collections.nCopies(SIDE + 4, ""));
        stage.showCells(cells);
    }

    /** What a program's text comes out as, after the screen map or the font's Unicode table. */
    static void characters(Stage stage) {
        Optional<CodePage> page = stage.codePage();
        List<String> lines =
                new ArrayList<>(List.of(" " + page.map(CodePage::name).orElse("Unicode"), ""));
        if (page.isPresent()) {
            lines.add("     " + row(0, SIDE, place -> Character.toUpperCase(Character.forDigit(place, SIDE))));
            for (int first = ' '; first < CodePage.SIZE; first += SIDE) {
                lines.add(" %02X  ".formatted(first) + row(first, SIDE, page.get()::codePoint));
            }
        } else {
            UNICODE_ROWS.forEach(first -> lines.add(" U+%04X  ".formatted(first) + row(first, 2 * SIDE, code -> code)));
        }
        stage.print(lines);
    }

    static void colours(Stage stage) {
        List<String> lines = new ArrayList<>();
        lines.add(" ".repeat(14) + COLOURS.stream().map("%-8s"::formatted).collect(Collectors.joining()));
        for (int colour = 0; colour < 2 * COLOURS.size(); colour++) {
            boolean bold = colour >= COLOURS.size();
            int foreground = colour % COLOURS.size();
            StringBuilder line = new StringBuilder(" %-13s".formatted((bold ? "bold " : "") + COLOURS.get(foreground)));
            for (int background = 0; background < COLOURS.size(); background++) {
                line.append(
                        "\033[%s3%d;4%dm Sample %s".formatted(bold ? "1;" : "", foreground, background, Stage.PLAIN));
            }
            lines.add(line.toString());
        }
        lines.add("");
        lines.add(" normal  \033[1mbold\033[m  \033[4munderline\033[m  \033[5mblink\033[m  \033[7mreverse\033[m");
        stage.print(lines);
    }

    private static String row(int first, int count, IntUnaryOperator character) {
        return IntStream.range(first, first + count)
                .map(character)
                .mapToObj(each -> isPrintable(each) ? Character.toString(each) : " ")
                .collect(Collectors.joining(" "));
    }

    private static boolean isPrintable(int character) {
        return Character.isDefined(character)
                && !Character.isISOControl(character)
                && (character < 0x2028 || character > 0x202E);
    }

    private static void put(char[] cells, int at, String glyphs, int attribute) {
        for (int index = 0; index < glyphs.length() && at + index < cells.length; index++) {
            cells[at + index] = (char) (attribute | glyphs.charAt(index));
        }
    }
}
