/** The palette editor, the Palette Inspector, and the widgets that they share. */
@NonNullByDefault
package org.scanline.palette.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
