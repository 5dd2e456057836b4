/** The ioctls of syscons as typed calls: pass {@link SysconsDevice} to {@code Console.ioctl}. */
@NonNullByDefault
package org.scanline.console.syscons;

import org.eclipse.jdt.annotation.NonNullByDefault;
