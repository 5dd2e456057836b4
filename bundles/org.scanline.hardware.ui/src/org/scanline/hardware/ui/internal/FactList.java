package org.scanline.hardware.ui.internal;

import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** Names and values in two columns. Unlike a table's, its rows are no higher than the text, and can be copied. */
final class FactList {
    private static final int COLUMN_GAP = 12;

    private final StyledText text;

    FactList(Composite parent, String name) {
        text = Controls.named(new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL), name);
        text.setMargins(6, 3, 6, 0);
        text.setAlwaysShowScrollBars(false);
        text.addLineStyleListener(event -> event.styles = new StyleRange[] {
            new StyleRange(
                    event.lineOffset,
                    event.lineText.indexOf('\t') + 1,
                    Theme.of(text).muted(),
                    null)
        });
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(text);
    }

    Control control() {
        return text;
    }

    void show(Map<String, String> facts) {
        String lines = facts.entrySet().stream()
                .map(fact -> fact.getKey() + '\t' + fact.getValue())
                .collect(Collectors.joining("\n"));
        if (!lines.equals(text.getText())) {
            GC gc = new GC(text);
            int widest = facts.keySet().stream()
                    .mapToInt(name -> gc.stringExtent(name).x)
                    .max()
                    .orElse(0);
            gc.dispose();
            int top = text.getTopPixel();
            text.setTabStops(new int[] {widest + COLUMN_GAP});
            text.setText(lines);
            text.setTopPixel(top);
        }
    }
}
