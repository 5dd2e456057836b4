/** The syscons driver. */
@NonNullByDefault
package org.scanline.console.internal.syscons;

import org.eclipse.jdt.annotation.NonNullByDefault;
