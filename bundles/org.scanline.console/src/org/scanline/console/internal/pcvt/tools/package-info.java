/** The programs that come with pcvt. They reach the driver through its ioctls alone, as the originals do. */
@NonNullByDefault
package org.scanline.console.internal.pcvt.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
