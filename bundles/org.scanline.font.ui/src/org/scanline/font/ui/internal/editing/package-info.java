/** The state of one font editor, without any widget: selection, tools and what is shown. */
@NonNullByDefault
package org.scanline.font.ui.internal.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
