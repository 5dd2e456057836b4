/** Fonts without a header. */
@NonNullByDefault
package org.scanline.font.internal.raw;

import org.eclipse.jdt.annotation.NonNullByDefault;
