/** What a driver implements, and what all drivers share. */
@NonNullByDefault
package org.scanline.console.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
