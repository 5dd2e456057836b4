/** The code page files of DOS. */
@NonNullByDefault
package org.scanline.font.internal.cpi;

import org.eclipse.jdt.annotation.NonNullByDefault;
