package org.scanline.keymap.pcvt;

import java.util.Optional;
import org.scanline.keymap.ConsoleAction;

/**
 * The kernel options that change what keys do.
 *
 * @param metaEscape {@code PCVT_META_ESC}: Alt sends ESC first, instead of setting bit 7
 * @param nullCharacters {@code PCVT_NULLCHARS}: an empty string sends NUL
 * @param ctrlAltDel what Ctrl+Alt+Del asks for; with none it is a key like any other
 */
public record PcvtKeyOptions(
        FunctionKeys functionKeys,
        boolean metaEscape,
        boolean nullCharacters,
        Optional<ConsoleAction.Kind> ctrlAltDel) {
    static final PcvtKeyOptions DEFAULT = new PcvtKeyOptions(FunctionKeys.OPENBSD, false, true, Optional.empty());
}
