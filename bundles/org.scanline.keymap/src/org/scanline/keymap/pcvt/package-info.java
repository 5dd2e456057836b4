/** Key translation as pcvt does it. */
@NonNullByDefault
package org.scanline.keymap.pcvt;

import org.eclipse.jdt.annotation.NonNullByDefault;
