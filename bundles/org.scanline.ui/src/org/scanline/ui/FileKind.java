package org.scanline.ui;

import org.scanline.formats.Formats;

/** Registered at {@code org.scanline.ui.fileKinds}, so that files of these formats open in an editor. */
public interface FileKind {
    Formats<?> formats();
}
