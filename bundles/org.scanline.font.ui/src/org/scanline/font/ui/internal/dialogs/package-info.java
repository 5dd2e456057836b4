/** The font editor's dialogs. */
@NonNullByDefault
package org.scanline.font.ui.internal.dialogs;

import org.eclipse.jdt.annotation.NonNullByDefault;
