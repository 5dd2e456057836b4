/** The drawn keyboard. It knows keys and what is written on them, and nothing of keymaps. */
@NonNullByDefault
package org.scanline.keymap.ui.internal.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
