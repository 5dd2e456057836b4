/** The virtual terminal of Linux 6.1: UTF-8, glyph lookup through a font's table, and its control sequences. */
@NonNullByDefault
package org.scanline.terminal.linux;

import org.eclipse.jdt.annotation.NonNullByDefault;
