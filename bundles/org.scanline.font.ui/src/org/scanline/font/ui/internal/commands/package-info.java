/** What the font editor's menus, buttons and keys do. */
@NonNullByDefault
package org.scanline.font.ui.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
