/** What the three console dialects share: cells, the screen, its history and the terminal interface. */
@NonNullByDefault
package org.scanline.terminal;

import org.eclipse.jdt.annotation.NonNullByDefault;
