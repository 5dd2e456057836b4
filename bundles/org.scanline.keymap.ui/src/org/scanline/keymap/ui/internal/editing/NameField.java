package org.scanline.keymap.ui.internal.editing;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Keymap;
import org.scanline.ui.widgets.Controls;

/** A text field for a character or an action, which offers names as they are typed. */
public final class NameField {
    private static final Point POPUP = new Point(420, 190);

    private final Text text;
    private final Supplier<Keymap> keymap;
    private final Predicate<Binding> offered;
    private final ContentProposalAdapter popup;
    private String offeredFor = "";
    private String given = "";

    /**
     * Fills a cell of a grid.
     *
     * @param entered runs when the user has pressed Enter, or picked a name
     */
    public NameField(
            Composite parent, String name, Supplier<Keymap> keymap, Predicate<Binding> offered, Runnable entered) {
        this.keymap = keymap;
        this.offered = offered;
        text = Controls.named(new Text(parent, SWT.BORDER), name);
        Controls.stretch(text);
        text.addListener(SWT.DefaultSelection, event -> entered.run());
        popup = new ContentProposalAdapter(
                text, new TextContentAdapter(), (typed, caret) -> proposals(typed), null, null);
        popup.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
        popup.setPopupSize(POPUP);
        popup.addContentProposalListener((IContentProposalListener) proposal -> {
            // The list lags behind fast typing, and Enter then means the text and not the list.
            if (offeredFor.equals(text.getText())) {
                setText(proposal.getContent());
            }
            entered.run();
        });
    }

    public Text control() {
        return text;
    }

    public String text() {
        return text.getText();
    }

    /** Shows a text, selected so that typing replaces it, and offers no names for it. */
    public void setText(String shown) {
        given = shown;
        popup.setEnabled(false);
        text.setText(shown);
        if (text.isFocusControl()) {
            text.selectAll();
        }
        popup.setEnabled(true);
    }

    public void setFocus() {
        text.setFocus();
        text.selectAll();
    }

    /** Whether the list of names is open, and has the arrow keys and Esc. */
    public boolean isOffering() {
        return popup.isProposalPopupOpen();
    }

    private IContentProposal[] proposals(String typed) {
        offeredFor = typed;
        // The list opens with a delay, by which time the user may have pressed Enter and gone on.
        boolean late = typed.equals(given) || !text.isFocusControl();
        if (late || typed.strip().codePoints().count() < 2) {
            return new IContentProposal[0];
        }
        return Completions.of(keymap.get(), typed).stream()
                .filter(completion -> offered.test(completion.binding()))
                .map(completion -> new ContentProposal(completion.name(), label(completion), null))
                .toArray(IContentProposal[]::new);
    }

    private static String label(Completions.Completion completion) {
        Binding binding = completion.binding();
        String meaning = Wording.describe(binding);
        String picture = Wording.isVisible(binding.codePoint()) ? binding.label() + "   " : "";
        return picture + (meaning.contains(completion.name()) ? "" : completion.name() + " – ") + meaning;
    }
}
