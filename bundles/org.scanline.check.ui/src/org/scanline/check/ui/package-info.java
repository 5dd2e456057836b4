/** What other parts of the workbench may ask of the live checks. */
@NonNullByDefault
package org.scanline.check.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
