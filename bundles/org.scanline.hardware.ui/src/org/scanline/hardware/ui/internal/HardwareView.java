package org.scanline.hardware.ui.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.scanline.console.Console;
import org.scanline.ui.live.LiveConsole;

/** A view that follows the live console while it can be seen. */
abstract class HardwareView extends ViewPart {
    private Optional<Composite> root = Optional.empty();

    /** Fills a composite that has a {@link GridLayout}, and returns what brings its controls up to date. */
    abstract Consumer<Console> createContent(Composite parent);

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        Composite content = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(content);
        root = Optional.of(content);
        LiveConsole live = LiveConsole.get();
        Consumer<Console> follower = createContent(content);
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 onShow = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == HardwareView.this) {
                    follower.accept(live.console());
                }
            }
        };
        page.addPartListener(onShow);
        content.addListener(SWT.Dispose, event -> page.removePartListener(onShow));
        live.onChange(() -> {
                    if (content.isVisible()) {
                        follower.accept(live.console());
                    }
                })
                .endWith(content);
        follower.accept(live.console());
    }

    @Override
    public final void setFocus() {
        root.ifPresent(Composite::setFocus);
    }
}
