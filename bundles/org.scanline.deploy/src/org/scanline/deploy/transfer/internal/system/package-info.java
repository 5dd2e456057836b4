/** What each system calls a console's settings, and where it keeps them. */
@NonNullByDefault
package org.scanline.deploy.transfer.internal.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
