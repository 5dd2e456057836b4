/** What BDF, PCF and yaff share: glyphs with boxes and codes of their own, fitted to cells and slots. */
@NonNullByDefault
package org.scanline.font.internal.boxed;

import org.eclipse.jdt.annotation.NonNullByDefault;
