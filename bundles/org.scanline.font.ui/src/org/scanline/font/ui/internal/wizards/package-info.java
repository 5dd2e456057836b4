/** The wizards that make a new font. */
@NonNullByDefault
package org.scanline.font.ui.internal.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
