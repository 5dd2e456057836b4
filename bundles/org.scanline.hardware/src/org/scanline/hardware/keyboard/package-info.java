/** The PC keyboard: keys by position, scan codes, LEDs and auto-repeat. */
@NonNullByDefault
package org.scanline.hardware.keyboard;

import org.eclipse.jdt.annotation.NonNullByDefault;
