/** The typing test. */
@NonNullByDefault
package org.scanline.keymap.ui.internal.typing;

import org.eclipse.jdt.annotation.NonNullByDefault;
