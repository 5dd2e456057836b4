/** PC Screen Fonts, the format of the Linux console. */
@NonNullByDefault
package org.scanline.font.internal.psf;

import org.eclipse.jdt.annotation.NonNullByDefault;
