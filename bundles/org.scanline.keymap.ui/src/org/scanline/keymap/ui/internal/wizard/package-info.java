/** The New Keymap wizard. */
@NonNullByDefault
package org.scanline.keymap.ui.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
