/** What exports and imports have in common, whatever the system. */
@NonNullByDefault
package org.scanline.deploy.transfer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
