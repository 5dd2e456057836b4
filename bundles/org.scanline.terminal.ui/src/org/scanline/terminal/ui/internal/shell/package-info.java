/** Runs the user's shell on a pty, in an environment that suits the console. */
@NonNullByDefault
package org.scanline.terminal.ui.internal.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
