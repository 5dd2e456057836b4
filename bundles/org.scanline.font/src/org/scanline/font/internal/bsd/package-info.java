/** The console fonts of FreeBSD's vt and NetBSD's wscons. */
@NonNullByDefault
package org.scanline.font.internal.bsd;

import org.eclipse.jdt.annotation.NonNullByDefault;
