/** The keymap editor, which puts its pages together. */
@NonNullByDefault
package org.scanline.keymap.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
