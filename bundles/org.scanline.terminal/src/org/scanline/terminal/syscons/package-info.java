/** The cons25 terminal of the syscons driver. */
@NonNullByDefault
package org.scanline.terminal.syscons;

import org.eclipse.jdt.annotation.NonNullByDefault;
