/** The screen map file formats. */
@NonNullByDefault
package org.scanline.screenmap.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
