/** The Console Preview view. */
@NonNullByDefault
package org.scanline.terminal.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
