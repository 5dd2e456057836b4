package org.scanline.font.ui.internal.dialogs;

import java.util.ArrayList;
import java.util.List;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Addition;
import org.scanline.font.design.Coverage;
import org.scanline.font.design.Fit;
import org.scanline.font.edit.Slots;
import org.scanline.font.edit.TableEntry;
import org.scanline.font.edit.Tables;

/** Where new glyphs go. */
enum Room {
    CODE_PAGE("Only the slots that the code page has for them"),
    GROW("Unused slots; grow to 512 if they run out"),
    APPEND("Unused slots, then new ones at the end"),
    SELECTION("In place of the selected glyphs");

    private final String label;

    Room(String label) {
        this.label = label;
    }

    /** The ways that suit a font, the best first. */
    static List<Room> offeredFor(BitmapFont font) {
        List<Room> rooms = new ArrayList<>(List.of(values()));
        rooms.removeIf(room ->
                room == CODE_PAGE && (font.hasTable() || font.size() == 0) || room == GROW && font.size() != Fit.SMALL);
        boolean full = font.codePage()
                .filter(page -> Coverage.of(font, page).isComplete())
                .isPresent();
        if (full && rooms.remove(CODE_PAGE)) {
            // It has nothing to fill, and is only of use for replacing glyphs.
            rooms.add(CODE_PAGE);
        }
        return rooms;
    }

    String label() {
        return label;
    }

    /** The font to add to. */
    BitmapFont prepare(BitmapFont font) {
        return this == CODE_PAGE ? font : font.withTable();
    }

    /** Moves the glyphs that went to new or unused slots to where this room has them. */
    BitmapFont settle(BitmapFont before, Addition addition, List<Integer> selected) {
        BitmapFont font = addition.font();
        if (this == GROW && font.size() > Fit.SMALL && font.size() < Fit.LARGE) {
            return Slots.resize(font, Fit.LARGE);
        }
        return this == SELECTION ? intoSelection(before, addition, selected) : font;
    }

    private static BitmapFont intoSelection(BitmapFont before, Addition addition, List<Integer> selected) {
        List<Integer> added = addition.added();
        if (added.size() > selected.size()) {
            throw new IllegalArgumentException(
                    "There are %d new glyphs, and %d selected to give way.".formatted(added.size(), selected.size()));
        }
        BitmapFont font = before;
        for (int i = 0; i < added.size(); i++) {
            int slot = selected.get(i);
            font = Tables.assign(font, slot, new TableEntry(List.of(added.get(i)), List.of()));
            Bitmap picture =
                    addition.font().glyphFor(added.get(i)).orElseThrow().bitmap();
            font = font.with(slot, font.glyph(slot).withoutBold().withName("").withBitmap(picture));
        }
        return font;
    }
}
