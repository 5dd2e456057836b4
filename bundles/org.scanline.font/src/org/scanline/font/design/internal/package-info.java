/** The drawings of the built-in family, and the geometry of generated glyphs. */
@NonNullByDefault
package org.scanline.font.design.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
