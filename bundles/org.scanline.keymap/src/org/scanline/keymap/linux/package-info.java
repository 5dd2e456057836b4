/** Key translation as the Linux console does it. */
@NonNullByDefault
package org.scanline.keymap.linux;

import org.eclipse.jdt.annotation.NonNullByDefault;
