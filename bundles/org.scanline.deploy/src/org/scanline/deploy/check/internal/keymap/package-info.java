/** The checks of a keymap by itself. */
@NonNullByDefault
package org.scanline.deploy.check.internal.keymap;

import org.eclipse.jdt.annotation.NonNullByDefault;
