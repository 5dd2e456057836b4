package org.scanline.deploy.ui.internal;

import java.io.File;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.scanline.formats.Place;
import org.scanline.ui.widgets.Controls;

/** The text that says what a wizard is going to do: lists under bold headings. */
final class Summary {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 220;
    private static final int MARGIN = 8;
    private static final String BULLET = "\u2022 ";

    private final StyledText text;

    Summary(Composite grid, int columns) {
        text = Controls.named(new StyledText(grid, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), "Summary");
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setAlwaysShowScrollBars(false);
        text.setWrapIndent(MARGIN + MARGIN / 2);
        Controls.leaveByTab(text);
        GridDataFactory.fillDefaults()
                .span(columns, 1)
                .grab(true, true)
                .hint(WIDTH, HEIGHT)
                .applyTo(text);
    }

    void clear() {
        text.setText("");
    }

    /** Adds a list, unless it is empty. */
    void add(String heading, List<String> items) {
        if (items.isEmpty()) {
            return;
        }
        text.append(text.getCharCount() == 0 ? "" : "\n\n");
        int start = text.getCharCount();
        text.append(heading);
        items.forEach(item -> text.append("\n" + BULLET + item));
        StyleRange bold = new StyleRange();
        bold.start = start;
        bold.length = heading.length();
        bold.fontStyle = SWT.BOLD;
        text.setStyleRange(bold);
    }

    /** A message at a place, without the folder of its file. */
    static String sentence(String file, Place place, String message) {
        return file.substring(file.lastIndexOf(File.separatorChar) + 1) + place.suffix() + ": " + message;
    }
}
