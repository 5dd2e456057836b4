/** Screen maps, which say what the console shows for each byte: the model, its formats and generation. */
@NonNullByDefault
package org.scanline.screenmap;

import org.eclipse.jdt.annotation.NonNullByDefault;
