/** The page on which keys are chosen and changed. */
@NonNullByDefault
package org.scanline.keymap.ui.internal.keys;

import org.eclipse.jdt.annotation.NonNullByDefault;
