package org.scanline.palette.ui.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** The Palette Inspector, which follows the live console while it can be seen. */
public final class InspectorView extends ViewPart {
    private Optional<Inspector> inspector = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Inspector content = new Inspector(parent, getViewSite());
        inspector = Optional.of(content);
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 onShow = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == InspectorView.this) {
                    content.follow();
                }
            }
        };
        page.addPartListener(onShow);
        parent.addListener(SWT.Dispose, event -> page.removePartListener(onShow));
    }

    @Override
    public void setFocus() {
        inspector.ifPresent(Inspector::setFocus);
    }
}
