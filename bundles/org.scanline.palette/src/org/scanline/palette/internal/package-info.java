/** The palette file formats. */
@NonNullByDefault
package org.scanline.palette.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
