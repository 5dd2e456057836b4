/** The checks of a configuration, and of files that are used together. */
@NonNullByDefault
package org.scanline.deploy.check.internal.console;

import org.eclipse.jdt.annotation.NonNullByDefault;
