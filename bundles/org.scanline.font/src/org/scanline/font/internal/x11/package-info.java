/** The fonts of the X Window System: BDF, and its compiled form PCF. */
@NonNullByDefault
package org.scanline.font.internal.x11;

import org.eclipse.jdt.annotation.NonNullByDefault;
