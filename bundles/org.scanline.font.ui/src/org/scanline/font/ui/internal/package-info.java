/** The font editor and its parts. */
@NonNullByDefault
package org.scanline.font.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
