/** The one running console that follows the active document, and what views need to show and feed it. */
@NonNullByDefault
package org.scanline.ui.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
