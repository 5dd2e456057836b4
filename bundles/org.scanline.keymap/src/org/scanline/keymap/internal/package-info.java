/** What the keymaps of all systems share. */
@NonNullByDefault
package org.scanline.keymap.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
