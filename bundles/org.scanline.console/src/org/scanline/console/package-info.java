/** A running console: its configuration, the files that it loads, its virtual screens and its tools. */
@NonNullByDefault
package org.scanline.console;

import org.eclipse.jdt.annotation.NonNullByDefault;
