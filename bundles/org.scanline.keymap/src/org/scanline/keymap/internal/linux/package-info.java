/** Linux keymaps as loadkeys reads them, and their binary form. */
@NonNullByDefault
package org.scanline.keymap.internal.linux;

import org.eclipse.jdt.annotation.NonNullByDefault;
