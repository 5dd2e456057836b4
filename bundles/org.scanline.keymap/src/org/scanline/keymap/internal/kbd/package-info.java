/** The {@code .kbd} keymaps of syscons and vt. */
@NonNullByDefault
package org.scanline.keymap.internal.kbd;

import org.eclipse.jdt.annotation.NonNullByDefault;
