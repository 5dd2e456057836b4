/** The keyboard maps of NetBSD and OpenBSD, which wsconsctl lays over a built-in layout. */
@NonNullByDefault
package org.scanline.keymap.internal.wscons;

import org.eclipse.jdt.annotation.NonNullByDefault;
