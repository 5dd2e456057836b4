package org.scanline.font.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.ui.internal.canvas.SampleLine;
import org.scanline.font.ui.internal.canvas.TiledView;
import org.scanline.font.ui.internal.editing.Aid;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Settings;
import org.scanline.ui.widgets.Controls;

/** The strip along the editor's bottom: the sample line with its text, and the tiled view. */
final class SamplePane {
    private static final int TILES_WIDTH = 132;

    /** The share of the editor's height beyond which the sample line scrolls instead of growing. */
    private static final double GREATEST_SHARE = 0.23;

    private SamplePane() {}

    static void create(Composite parent, EditorState state) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(3, 3)
                .margins(3, 3)
                .applyTo(pane);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(pane);
        Text text = Controls.named(new Text(pane, SWT.BORDER), "Sample text");
        text.setMessage("Type a sample text");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
        GridDataFactory.fillDefaults().span(1, 2).hint(TILES_WIDTH, 1).applyTo(new TiledView(pane, state));
        SampleLine line = new SampleLine(pane, state);
        GridData size = GridDataFactory.fillDefaults().grab(true, false).create();
        line.setLayoutData(size);
        text.addListener(SWT.Modify, event -> {
            line.setText(text.getText());
            Settings.setSampleText(text.getText());
        });
        text.setText(Settings.sampleText());
        Runnable fit = () -> {
            Controls.setShown(pane, state.shows(Aid.SAMPLE));
            int height = Math.min(line.fullHeight(), (int) (GREATEST_SHARE * parent.getSize().y));
            if (size.heightHint != height) {
                size.heightHint = height;
                line.requestLayout();
            }
        };
        parent.addListener(SWT.Resize, event -> fit.run());
        state.onChange(change -> fit.run());
    }
}
