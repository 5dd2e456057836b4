/** The Scanline application: its workspace, window, menus and first start. */
@NonNullByDefault
package org.scanline.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
