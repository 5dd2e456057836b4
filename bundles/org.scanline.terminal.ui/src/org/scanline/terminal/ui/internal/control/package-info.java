/** The Control view, a command line for the driver's tools. */
@NonNullByDefault
package org.scanline.terminal.ui.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
