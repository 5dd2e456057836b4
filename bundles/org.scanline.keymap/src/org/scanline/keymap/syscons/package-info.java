/** Key translation as syscons does it. */
@NonNullByDefault
package org.scanline.keymap.syscons;

import org.eclipse.jdt.annotation.NonNullByDefault;
