package org.scanline.font.ui.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.CodePoints;
import org.scanline.font.edit.Face;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.edit.TableEntry;
import org.scanline.font.ui.internal.canvas.PixelGrid;
import org.scanline.font.ui.internal.commands.Operations;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.ui.Mark;
import org.scanline.ui.widgets.Banner;
import org.scanline.ui.widgets.Controls;

/** The editor's right side: what the lead glyph is, its pixels, the tools, and what the checks say of it. */
final class GlyphPane {
    private final EditorState state;
    private final CLabel title;
    private final Link details;
    private final PixelGrid grid;
    private final Banner findings;

    GlyphPane(Composite parent, EditorState state, Operations operations) {
        this.state = state;
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        GridDataFactory line = GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT);
        title = new CLabel(pane, SWT.NONE);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        title.setMargins(6, 2, 2, 0);
        line.applyTo(title);
        details = new Link(pane, SWT.NONE);
        details.setText("Slot");
        details.addListener(SWT.Selection, event -> operations.run("characters"));
        line.copy()
                .indent(6, 0)
                .hint(1, details.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2)
                .applyTo(details);
        Composite row = new Composite(pane, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(row);
        grid = new PixelGrid(row, state);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        ToolBar tools = ToolPalette.create(row, state, operations, grid);
        GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 1).applyTo(tools);
        findings = new Banner(pane);
        state.onChange(change -> {
            if (change != EditorState.Change.PEN) {
                describe();
            }
        });
        describe();
    }

    PixelGrid grid() {
        return grid;
    }

    private void describe() {
        BitmapFont font = state.font();
        GlyphRef lead = state.selection().lead();
        int others = state.selection().count() - 1;
        String name = (state.face() == Face.BOLD ? "Bold: " : "") + Captions.title(font, lead);
        title.setText(Controls.literal(name));
        String characters = lead.isIn(font)
                ? TableEntry.of(font, state.leadSlot()).toString()
                : CodePoints.notation(lead.charactersIn(font).get(0));
        String text = others > 0
                ? "Editing " + Captions.count(others + 1, "cell") + " together"
                : lead.isIn(font)
                        ? Captions.place(font, lead) + "   <a>" + shortened(characters) + "</a>"
                        : characters + " is missing: draw to add it";
        if (!text.equals(details.getText())) {
            details.setText(text);
            details.setToolTipText(lead.isIn(font) ? characters + "\nClick to edit the characters of this slot" : null);
        }
        List<Mark> marks = state.findings().at(state.leadSlot());
        if (marks.isEmpty()) {
            findings.hide();
        } else if (!state.pen().isDown()) {
            findings.show(marks);
        }
    }

    private static String shortened(String characters) {
        String[] words = characters.split(" ");
        if (characters.isEmpty()) {
            return "Assign a character";
        }
        return words.length == 1 ? characters : words[0] + " +" + (words.length - 1);
    }
}
