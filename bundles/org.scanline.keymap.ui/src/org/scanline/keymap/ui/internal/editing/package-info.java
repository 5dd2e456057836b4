/** What the editor's pages share: the document, the chosen key and layer, and how bindings are shown. */
@NonNullByDefault
package org.scanline.keymap.ui.internal.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
