/** The subcommands and what they share. */
@NonNullByDefault
package org.scanline.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
