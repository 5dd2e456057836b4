package org.scanline.check.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.scanline.ui.Documents;

/** In the tool bar: the target system of the file in front, which can be changed, and the count of its findings. */
public final class Summary extends WorkbenchWindowControlContribution {
    /** The tool bar is not laid out again when a text changes, so it gets room for the longest. */
    private static final String LONGEST = "Check for Linux in VGA text mode ▾ 10 errors, 10 warnings, 10 notes";

    @Override
    @NonNullByDefault({})
    protected Control createControl(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 0).applyTo(bar);
        Link link = new Link(bar, SWT.NONE);
        link.setText(LONGEST);
        GridDataFactory.swtDefaults()
                .grab(false, true)
                .hint(link.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 16, SWT.DEFAULT)
                .applyTo(link);

        MenuManager systems = new MenuManager();
        systems.add(new TargetMenu());
        link.setMenu(systems.createContextMenu(link));
        link.addDisposeListener(event -> systems.dispose());
        link.addListener(SWT.Selection, event -> {
            if ("target".equals(event.text)) {
                link.getMenu().setLocation(link.toDisplay(0, link.getSize().y));
                link.getMenu().setVisible(true);
            } else {
                Documents.active().ifPresent(document -> new FindingsDialog(link.getShell(), document).open());
            }
        });
        LiveChecks.get().onChange(() -> link.setText(text())).endWith(link);
        link.setText(text());
        return bar;
    }

    private static String text() {
        return Documents.active()
                .flatMap(document -> LiveChecks.get()
                        .outcome()
                        .reviewOf(document)
                        .map(review -> "Check for <a href=\"target\">%s ▾</a>   <a>%s</a>"
                                .formatted(review.target().title(), FindingsDialog.summaryOf(document))))
                .orElse("");
    }
}
