/** Building blocks of the dialects that are no concern of a driver. */
@NonNullByDefault
package org.scanline.terminal.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
