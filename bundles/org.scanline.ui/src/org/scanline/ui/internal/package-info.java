/** Files on disk, dialogs and the perspective, behind the documents and editors. */
@NonNullByDefault
package org.scanline.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
