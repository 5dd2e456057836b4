/** The wrappers that a file can be packed in, and the tables behind code pages. */
@NonNullByDefault
package org.scanline.formats.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
