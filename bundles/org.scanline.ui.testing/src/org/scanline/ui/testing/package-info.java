/** Drives real widgets from tests that run on the UI thread of a workbench. */
package org.scanline.ui.testing;
