/** The pages of dead keys, compose rules and strings. */
@NonNullByDefault
package org.scanline.keymap.ui.internal.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
