/** What the drivers' tools share: command lines, options and output. */
@NonNullByDefault
package org.scanline.console.internal.tool;

import org.eclipse.jdt.annotation.NonNullByDefault;
