/** Fonts as labelled text art, in the format of monobit. */
@NonNullByDefault
package org.scanline.font.internal.yaff;

import org.eclipse.jdt.annotation.NonNullByDefault;
