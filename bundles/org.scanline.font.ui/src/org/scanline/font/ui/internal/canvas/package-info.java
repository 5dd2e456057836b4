/** The controls that the font editor draws itself. */
@NonNullByDefault
package org.scanline.font.ui.internal.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
