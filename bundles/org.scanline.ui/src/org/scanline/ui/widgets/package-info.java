/** Small parts and colours that make the editors and views look alike. */
@NonNullByDefault
package org.scanline.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
