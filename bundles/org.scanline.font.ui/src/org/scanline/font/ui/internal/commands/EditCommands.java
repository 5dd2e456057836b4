package org.scanline.font.ui.internal.commands;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.Bitmap;
import org.scanline.font.Glyph;
import org.scanline.font.edit.Box;
import org.scanline.font.edit.Face;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.edit.Pasting;
import org.scanline.font.edit.Pixel;
import org.scanline.font.edit.TextArt;
import org.scanline.font.edit.Transforms;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.ChartOrder;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Tool;
import org.scanline.font.ui.internal.editing.Work;

/** The Edit menu. It works on the selected pixels if there are any, else on the selected glyphs, or in a text field. */
public final class EditCommands {
    /** Writing more glyphs than this as text takes long enough to be noticed. */
    private static final int MANY = 4096;

    private final EditorState state;
    private final BooleanSupplier inGrid;
    private final Consumer<String> status;

    private EditCommands(EditorState state, BooleanSupplier inGrid, Consumer<String> status) {
        this.state = state;
        this.inGrid = inGrid;
        this.status = status;
    }

    public static void install(
            EditorState state, Operations operations, BooleanSupplier inGrid, Consumer<String> status) {
        EditCommands edit = new EditCommands(state, inGrid, status);
        operations.add("copy", either(Text::copy, edit::copy));
        operations.add("cut", either(Text::cut, edit::cut));
        operations.add("paste", either(Text::paste, () -> edit.withClipboard(edit::paste)));
        operations.add("delete", either(text -> text.insert(""), () -> operations.run("clear")));
        operations.add("selectAll", either(Text::selectAll, edit::selectAll));
        operations.add("pasteOver", () -> edit.withClipboard(edit::pasteOver));
        operations.add("pasteByCharacter", () -> edit.withClipboard(edit::pasteByCharacter));
    }

    private static Runnable either(Consumer<Text> inText, Runnable onGlyphs) {
        return () -> {
            if (Display.getCurrent().getFocusControl() instanceof Text text) {
                inText.accept(text);
            } else {
                onGlyphs.run();
            }
        };
    }

    private void copy() {
        List<Glyph> glyphs = state.pen()
                .marquee()
                .map(box -> List.of(Glyph.of(box.cutFrom(state.picture()))))
                .orElseGet(() -> Pasting.copy(state.font(), state.selection().slots(), state.face()));
        if (!glyphs.isEmpty()) {
            GlyphClipboard.put(
                    glyphs,
                    glyphs.size() > MANY ? Work.await("Copying", () -> TextArt.write(glyphs)) : TextArt.write(glyphs));
            String what = state.pen().marquee().isPresent() ? "the pixels" : Captions.count(glyphs.size(), "glyph");
            status.accept("Copied " + what + " as text art.");
        }
    }

    private void cut() {
        copy();
        state.pen().transform("Cut", bitmap -> Transforms.fill(bitmap, false));
    }

    private void selectAll() {
        if (inGrid.getAsBoolean()) {
            state.pen().take(Tool.SELECT);
            state.pen().select(Box.of(state.picture()));
        } else {
            ChartOrder order = state.selection().order();
            state.selection()
                    .select(order.range(0, order.size() - 1), state.selection().lead());
        }
    }

    private void withClipboard(Consumer<List<Glyph>> paste) {
        List<Glyph> glyphs;
        try {
            glyphs = GlyphClipboard.get();
        } catch (IllegalArgumentException e) {
            status.accept("The clipboard holds no glyphs. " + e.getMessage());
            return;
        }
        paste.accept(glyphs);
    }

    private void paste(List<Glyph> glyphs) {
        Bitmap picture = glyphs.get(0).bitmap();
        Bitmap whole = state.picture();
        boolean part = picture.width() < whole.width() || picture.height() < whole.height();
        if (inGrid.getAsBoolean() && glyphs.size() == 1 && part) {
            Pixel wanted =
                    state.pen().marquee().map(Box::corner).orElse(state.pen().cursor());
            Pixel corner = new Pixel(
                    Math.max(0, Math.min(wanted.x(), whole.width() - picture.width())),
                    Math.max(0, Math.min(wanted.y(), whole.height() - picture.height())));
            state.pen().paste(picture, corner);
            status.accept(Tool.SELECT.hint());
            return;
        }
        List<GlyphRef> targets = targetsFor(glyphs);
        Face face = state.face();
        state.edit("Paste", font -> Pasting.replace(font, targets, glyphs, face));
        report(glyphs, targets);
    }

    private void pasteOver(List<Glyph> glyphs) {
        List<GlyphRef> targets = targetsFor(glyphs);
        Face face = state.face();
        state.edit("Paste Over", font -> Pasting.overlay(font, targets, glyphs, face));
        report(glyphs, targets);
    }

    private void pasteByCharacter(List<Glyph> glyphs) {
        List<Glyph> named =
                glyphs.stream().filter(glyph -> !glyph.codePoints().isEmpty()).toList();
        Face face = state.face();
        state.edit("Paste by Character", font -> Pasting.byCharacter(font, named, face));
        report(
                named,
                named.stream()
                        .map(glyph -> GlyphRef.character(glyph.codePoints().get(0)))
                        .toList());
    }

    /** The selection; or, if that is one cell, as many from there on as there are glyphs. */
    private List<GlyphRef> targetsFor(List<Glyph> glyphs) {
        if (state.selection().count() > 1) {
            return state.selection().cells();
        }
        if (state.selection().lead() instanceof GlyphRef.ByCharacter first) {
            return IntStream.range(first.codePoint(), first.codePoint() + glyphs.size())
                    .filter(Character::isValidCodePoint)
                    .mapToObj(GlyphRef::character)
                    .toList();
        }
        return IntStream.range(state.leadSlot(), state.leadSlot() + glyphs.size())
                .mapToObj(GlyphRef::slot)
                .toList();
    }

    private void report(List<Glyph> glyphs, List<GlyphRef> targets) {
        state.selection().select(targets);
        int cut = Pasting.countCut(state.font(), glyphs);
        int unused = glyphs.size() - targets.size();
        status.accept("Pasted into " + Captions.count(targets.size(), "cell") + "."
                + (unused > 0 ? " The selection had no room for " + unused + " more." : "")
                + (cut > 0 ? " The cell is too small for " + Captions.count(cut, "glyph") + ": ink was cut off." : ""));
    }
}
