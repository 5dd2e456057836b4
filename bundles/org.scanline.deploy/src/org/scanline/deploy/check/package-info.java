/** Says whether files will load on a system, and what will look wrong. */
@NonNullByDefault
package org.scanline.deploy.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
