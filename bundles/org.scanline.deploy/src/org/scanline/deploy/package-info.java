/** The systems on which a console can be installed, and their limits. */
@NonNullByDefault
package org.scanline.deploy;

import org.eclipse.jdt.annotation.NonNullByDefault;
