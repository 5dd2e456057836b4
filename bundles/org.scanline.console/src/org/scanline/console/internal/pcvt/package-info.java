/** The pcvt driver. */
@NonNullByDefault
package org.scanline.console.internal.pcvt;

import org.eclipse.jdt.annotation.NonNullByDefault;
