/** The editor and the wizard for screen maps. */
@NonNullByDefault
package org.scanline.screenmap.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
