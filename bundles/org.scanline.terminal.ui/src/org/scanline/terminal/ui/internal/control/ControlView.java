package org.scanline.terminal.ui.internal.control;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/** The Control view: runs the driver's tools on the live console. */
public final class ControlView extends ViewPart {
    private static final String HISTORY = "history";

    private final CommandHistory history = new CommandHistory();
    private Optional<CommandLine> line = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        if (memento != null && memento.getString(HISTORY) != null) {
            memento.getString(HISTORY).lines().forEach(history::add);
        }
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        memento.putString(HISTORY, String.join("\n", history.lines()));
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        line = Optional.of(new CommandLine(root, new Log(root), history));
    }

    @Override
    public void setFocus() {
        line.ifPresent(CommandLine::setFocus);
    }
}
