/** What a check is, and the checks for each kind of file. */
@NonNullByDefault
package org.scanline.deploy.check.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
