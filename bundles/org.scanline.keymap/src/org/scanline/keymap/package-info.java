/** Keymaps of every system behind one interface: reading, editing, converting and translating keys. */
@NonNullByDefault
package org.scanline.keymap;

import org.eclipse.jdt.annotation.NonNullByDefault;
