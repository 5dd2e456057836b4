/** The form page, which is made from the settings that the driver declares. */
@NonNullByDefault
package org.scanline.console.ui.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
