/** Still pictures for the console, each made to judge one side of a font or a palette. */
@NonNullByDefault
package org.scanline.terminal.ui.internal.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
