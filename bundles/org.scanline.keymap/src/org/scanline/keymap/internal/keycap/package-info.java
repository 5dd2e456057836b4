/** The keycap files of pcvt. */
@NonNullByDefault
package org.scanline.keymap.internal.keycap;

import org.eclipse.jdt.annotation.NonNullByDefault;
