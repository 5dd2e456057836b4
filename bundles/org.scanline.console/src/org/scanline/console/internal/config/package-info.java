/** Reads, edits and validates configuration files. */
@NonNullByDefault
package org.scanline.console.internal.config;

import org.eclipse.jdt.annotation.NonNullByDefault;
