/** Views of the live console's display adapter and keyboard. */
@NonNullByDefault
package org.scanline.hardware.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
