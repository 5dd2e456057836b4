/** The command line. It runs on a plain class path, without OSGi or a display. */
@NonNullByDefault
package org.scanline.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
