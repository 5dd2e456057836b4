/** Export to a system's own files, and import from them. */
@NonNullByDefault
package org.scanline.deploy.transfer;

import org.eclipse.jdt.annotation.NonNullByDefault;
