/** The ioctls of pcvt, as typed calls. Start at {@link org.scanline.console.pcvt.PcvtDevice}. */
@NonNullByDefault
package org.scanline.console.pcvt;

import org.eclipse.jdt.annotation.NonNullByDefault;
