package org.scanline.workbench.internal;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.scanline.ui.Editors;

/** File &gt; Open. */
public final class OpenHandler extends AbstractHandler {
    private @Nullable String lastFolder;

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        FileDialog dialog = new FileDialog(Editors.window().getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open File");
        dialog.setFilterPath(lastFolder);
        if (dialog.open() != null) {
            lastFolder = dialog.getFilterPath();
            Arrays.stream(dialog.getFileNames())
                    .map(Path.of(dialog.getFilterPath())::resolve)
                    .forEach(Editors::open);
        }
        return null;
    }
}
