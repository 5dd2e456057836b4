/** What the editors share: documents with undo, the base of an editor, and the source page. */
@NonNullByDefault
package org.scanline.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
