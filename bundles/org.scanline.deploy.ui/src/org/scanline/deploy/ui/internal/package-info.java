/** The wizards that export a console for a system, and import one from it. */
@NonNullByDefault
package org.scanline.deploy.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
