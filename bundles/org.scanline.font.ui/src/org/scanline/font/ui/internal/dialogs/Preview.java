package org.scanline.font.ui.internal.dialogs;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.BitmapFont;
import org.scanline.font.ui.internal.canvas.FontSheet;
import org.scanline.font.ui.internal.editing.Work;
import org.scanline.formats.FormatException;
import org.scanline.ui.widgets.Controls;

/** The end of a form: a picture and a summary of what its fields would make, worked out in the background. */
public final class Preview {
    private static final int MOST_GLYPHS = 512;
    private static final int SHEET_HEIGHT = 104;
    private static final int SUMMARY_LINES = 4;

    private final FontSheet sheet;
    private final Text summary;
    private final Work work;
    private final Consumer<Optional<String>> verdict;
    private Proposal.Maker maker = () -> {
        throw new IllegalArgumentException("");
    };
    private Optional<Outcome> outcome = Optional.empty();

    private record Outcome(Optional<Proposal> proposal, Optional<String> problem) {}

    /** @param verdict hears after each update what is wrong with the fields, if anything */
    public Preview(Composite grid, Consumer<Optional<String>> verdict) {
        this.verdict = verdict;
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1);
        sheet = new FontSheet(grid);
        wide.copy().grab(true, true).hint(1, SHEET_HEIGHT).applyTo(sheet);
        summary = Controls.named(Form.textArea(grid), "Result");
        summary.setEditable(false);
        summary.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_RETURN);
        wide.copy().hint(1, SUMMARY_LINES * summary.getLineHeight()).applyTo(summary);
        work = new Work("Preparing the preview", grid);
    }

    public void update(Proposal.Maker latest) {
        maker = latest;
        outcome = Optional.empty();
        work.start(() -> attempt(latest), this::show);
    }

    /** The proposal for the fields as they are now, waiting for it if need be; none if they have a problem. */
    public Optional<Proposal> settled() {
        if (outcome.isEmpty()) {
            work.abandon();
            Proposal.Maker latest = maker;
            show(Work.await("Preparing the font", () -> attempt(latest)));
        }
        return outcome.flatMap(Outcome::proposal);
    }

    private static Outcome attempt(Proposal.Maker maker) {
        try {
            return new Outcome(Optional.of(maker.make()), Optional.empty());
        } catch (FormatException | IllegalArgumentException e) {
            return new Outcome(Optional.empty(), Optional.of(String.valueOf(e.getMessage())));
        }
    }

    private void show(Outcome result) {
        outcome = Optional.of(result);
        Proposal proposal = result.proposal.orElse(new Proposal(BitmapFont.blank(1, 1, 0), ""));
        sheet.show(proposal.previewSlots(MOST_GLYPHS).stream()
                .map(slot -> proposal.font().glyph(slot).bitmap())
                .toList());
        summary.setText(proposal.summary());
        verdict.accept(result.problem);
    }
}
