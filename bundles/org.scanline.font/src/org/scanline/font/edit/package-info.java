/** What an editor does to pixels, glyphs and Unicode tables, as functions from one immutable value to the next. */
@NonNullByDefault
package org.scanline.font.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
