/** The VT220 of the pcvt driver, with its traditional and HP modes. */
@NonNullByDefault
package org.scanline.terminal.pcvt;

import org.eclipse.jdt.annotation.NonNullByDefault;
