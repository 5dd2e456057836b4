package org.scanline.keymap;

import java.util.Optional;
import org.scanline.formats.CodePage;
import org.scanline.keymap.table.LinuxTable;
import org.scanline.keymap.table.PcvtTable;
import org.scanline.keymap.table.SysconsTable;

/** An immutable keymap of any system. It remembers its file's text, so that saving changes only what was edited. */
public interface Keymap {
    /**
     * The table that syscons would load.
     *
     * @param codePage what another system's characters are converted to, or none for the Unicode variant; a
     *     {@code .kbd} file keeps its own
     */
    SysconsTable sysconsTable(Optional<CodePage> codePage);

    /** pcvt's table after {@code kcon -m}; converted if this is another system's keymap. */
    PcvtTable pcvtTable();

    /** The kernel's table after {@code loadkeys -u}; converted if this is another system's keymap. */
    LinuxTable linuxTable();
}
