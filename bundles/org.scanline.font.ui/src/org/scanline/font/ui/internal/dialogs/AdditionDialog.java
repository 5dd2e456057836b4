package org.scanline.font.ui.internal.dialogs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Addition;
import org.scanline.font.design.Characters;
import org.scanline.font.design.Coverage;
import org.scanline.font.design.Fit;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;

/** A dialog that puts glyphs into the font. A subclass says where they come from. */
abstract class AdditionDialog extends EditDialog {
    private static final int MOST_NAMED = 12;

    /** A source of glyphs, used away from the UI thread. */
    interface Supply {
        /** The characters to add if the user names none. */
        List<Integer> offered() throws FormatException;

        Addition addTo(BitmapFont font, List<Integer> characters) throws FormatException;

        /** Anything more that the user should know, as sentences. */
        default String remark(Addition addition) throws FormatException {
            return "";
        }
    }

    /** Which characters are wanted. */
    record Scope(String label, Supplier<List<Integer>> characters) {
        static final Scope OFFERED = new Scope("All", List::of);
    }

    AdditionDialog(Shell parent, EditorState state, String title, String explanation) {
        super(parent, state, title, explanation);
    }

    abstract Supplier<Supply> createSourceFields(Form form);

    Supplier<Scope> createScopeField(Form form) {
        List<Integer> selected = state.selection().characters();
        List<Scope> scopes = new ArrayList<>(List.of(Scope.OFFERED));
        Scope selection = new Scope("The " + Captions.count(selected.size(), "selected character"), () -> selected);
        scopes.add(selection);
        for (CodePage page : Form.codePages()) {
            scopes.add(new Scope("Those of " + page.name(), () -> Characters.of(page)));
        }
        boolean aimed = selected.size() > 1 || state.leadSlot() == BitmapFont.NO_SLOT;
        return form.choice("&Characters:", scopes, aimed ? selection : Scope.OFFERED, Scope::label);
    }

    @Override
    final Supplier<Proposal.Maker> createFields(Form form) {
        Supplier<Scope> scopeField = createScopeField(form);
        Supplier<Supply> source = createSourceFields(form);
        List<Room> rooms = Room.offeredFor(font);
        Supplier<Room> roomField = form.choice("&Slots:", rooms, rooms.get(0), Room::label);
        Button replaceField = form.check("&Replace glyphs that the font has already", false);
        List<Integer> selected = state.selection().slots();
        return () -> {
            Supply supply = source.get();
            Scope scope = scopeField.get();
            Room room = roomField.get();
            boolean replace = replaceField.getSelection();
            return () -> {
                List<Integer> named = scope == Scope.OFFERED ? supply.offered() : scope.characters.get();
                List<Integer> wanted =
                        replace ? named : Coverage.of(font, "", named).missing();
                Addition addition = supply.addTo(room.prepare(font), wanted);
                if (addition.added().isEmpty()) {
                    throw new IllegalArgumentException(whyNothing(named, wanted, addition));
                }
                BitmapFont result = room.settle(font, addition, selected);
                List<Integer> unmade = new ArrayList<>(scope == Scope.OFFERED ? List.of() : wanted);
                unmade.removeAll(new HashSet<>(addition.added()));
                unmade.removeAll(new HashSet<>(addition.leftOut()));
                return new Proposal(
                        result,
                        summary(addition, result, unmade) + supply.remark(addition),
                        addition.added().stream().map(GlyphRef::character).toList());
            };
        };
    }

    private static String whyNothing(List<Integer> named, List<Integer> wanted, Addition addition) {
        if (!addition.leftOut().isEmpty()) {
            return "The code page has no slot for " + Characters.describe(addition.leftOut(), 3)
                    + ". Choose other slots to give the font a Unicode table.";
        }
        return wanted.isEmpty() && !named.isEmpty()
                ? "The font has all of these characters already."
                : "There is nothing to add for these characters.";
    }

    private String summary(Addition addition, BitmapFont result, List<Integer> unmade) {
        StringBuilder text = new StringBuilder(Captions.count(addition.added().size(), "glyph") + " to put in.");
        if (result.size() != font.size()) {
            text.append(" The font grows from %,d to %,d slots.".formatted(font.size(), result.size()));
            if (font.size() == Fit.SMALL && result.size() == Fit.LARGE) {
                text.append(" A console then has 8 text colours, not 16.");
            } else if (font.size() == Fit.SMALL || font.size() == Fit.LARGE) {
                text.append(" A console takes 256 or 512: Font > Fit to a Console gets it back there.");
            }
        }
        if (result.hasTable() && !font.hasTable()) {
            text.append(" It gets a Unicode table, which needs a format such as PSF or BDF.");
        }
        return text
                + listing("The font loses", lostIn(result))
                + listing("The code page has no slot for", addition.leftOut())
                + listing("Nothing is on offer for", unmade);
    }

    private List<Integer> lostIn(BitmapFont result) {
        return font.codePoints()
                .filter(character -> result.slotOf(character) == BitmapFont.NO_SLOT)
                .boxed()
                .toList();
    }

    /** A line that names some characters; nothing if there are none. */
    static String listing(String start, List<Integer> characters) {
        return characters.isEmpty() ? "" : "\n" + start + " " + Characters.describe(characters, MOST_NAMED) + ".";
    }
}
