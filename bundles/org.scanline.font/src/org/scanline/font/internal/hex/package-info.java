/** Fonts as lines of hexadecimal digits. */
@NonNullByDefault
package org.scanline.font.internal.hex;

import org.eclipse.jdt.annotation.NonNullByDefault;
