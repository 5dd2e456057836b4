/** Runs the checks as the user edits, and brings their findings to the editors and the Problems view. */
@NonNullByDefault
package org.scanline.check.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
