/** The checks of a font by itself. */
@NonNullByDefault
package org.scanline.deploy.check.internal.font;

import org.eclipse.jdt.annotation.NonNullByDefault;
