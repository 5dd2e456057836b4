/** What all file formats share: detection, unpacking, code pages, diagnostics, limits and safe saving. */
@NonNullByDefault
package org.scanline.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
