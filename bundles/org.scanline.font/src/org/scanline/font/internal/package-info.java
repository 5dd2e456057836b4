/** What the font formats share. */
@NonNullByDefault
package org.scanline.font.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
