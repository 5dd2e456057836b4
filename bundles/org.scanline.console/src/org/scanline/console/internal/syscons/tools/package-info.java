/** vidcontrol and kbdcontrol, which reach the driver through its ioctls only. */
@NonNullByDefault
package org.scanline.console.internal.syscons.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
