/** The screen saver modules of syscons. */
@NonNullByDefault
package org.scanline.console.internal.syscons.saver;

import org.eclipse.jdt.annotation.NonNullByDefault;
