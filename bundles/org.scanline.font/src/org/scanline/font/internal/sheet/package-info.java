/** Fonts as pictures of all their glyphs in a grid. */
@NonNullByDefault
package org.scanline.font.internal.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
