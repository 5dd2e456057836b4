/** Making fonts: the built-in family, generated shapes, accents, merging, coverage and fitting. */
@NonNullByDefault
package org.scanline.font.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
