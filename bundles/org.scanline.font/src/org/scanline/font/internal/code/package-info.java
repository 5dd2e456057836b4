/** Fonts as source code, for kernels and firmware. */
@NonNullByDefault
package org.scanline.font.internal.code;

import org.eclipse.jdt.annotation.NonNullByDefault;
