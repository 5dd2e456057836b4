/** The plain tables that each system's driver translates keys from. */
@NonNullByDefault
package org.scanline.keymap.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
