/** The Linux console. */
@NonNullByDefault
package org.scanline.console.internal.linux;

import org.eclipse.jdt.annotation.NonNullByDefault;
