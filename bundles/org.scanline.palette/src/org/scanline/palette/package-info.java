/** Palettes: the model, its file formats, and what can be measured about colours. */
@NonNullByDefault
package org.scanline.palette;

import org.eclipse.jdt.annotation.NonNullByDefault;
