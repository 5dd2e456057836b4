/** Soft fonts, as the control strings that load them into DEC terminals. */
@NonNullByDefault
package org.scanline.font.internal.dec;

import org.eclipse.jdt.annotation.NonNullByDefault;
