package org.scanline.terminal.ui.internal.shell;

import java.util.Optional;
import org.scanline.formats.CodePage;

/**
 * What a program must know of the console when it starts, and cannot be told later.
 *
 * @param name the value of TERM
 * @param codePage empty for UTF-8
 * @param erase the byte that the Backspace key sends
 */
public record TerminalType(String name, Optional<CodePage> codePage, int erase) {}
