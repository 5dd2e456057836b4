/** PC display adapters and the speaker, and the rasteriser that turns an adapter's state into pixels. */
@NonNullByDefault
package org.scanline.hardware;

import org.eclipse.jdt.annotation.NonNullByDefault;
