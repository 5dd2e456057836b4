/** Bitmap fonts as immutable values, and the registry of the file formats that hold them. */
@NonNullByDefault
package org.scanline.font;

import org.eclipse.jdt.annotation.NonNullByDefault;
