/** The neutral form that keymaps take on their way from one system to another. */
@NonNullByDefault
package org.scanline.keymap.internal.convert;

import org.eclipse.jdt.annotation.NonNullByDefault;
