/** The editor of console configurations, and the wizard for a new project. */
@NonNullByDefault
package org.scanline.console.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
