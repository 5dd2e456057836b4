package org.scanline.terminal.ui.internal.control;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.scanline.console.ToolResult;
import org.scanline.formats.Severity;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** The commands of the Control view with their output. */
final class Log {
    private static final int MOST_CHARACTERS = 200_000;

    private final StyledText text;

    Log(Composite parent) {
        text = Controls.named(new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP), "Command output");
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 2, 6, 2);
        text.setAlwaysShowScrollBars(false);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
    }

    /** Output that is longer than the view is shown from its start. */
    void add(ToolResult result) {
        int start = begin();
        append("$ " + result.command(), style -> style.fontStyle = SWT.BOLD);
        append(readable(result.output()), style -> {});
        String errors =
                result.errors().isEmpty() && result.status() != 0 ? "Exit status " + result.status() : result.errors();
        if (result.status() == 0) {
            append(errors, style -> {});
        } else {
            append(errors, style -> style.foreground = Theme.of(text).of(Severity.ERROR));
        }
        text.setTopIndex(text.getLineAtOffset(start));
    }

    void remark(String remark) {
        int start = begin();
        append(remark, style -> style.fontStyle = SWT.ITALIC);
        text.setTopIndex(text.getLineAtOffset(start));
    }

    void clear() {
        text.setText("");
    }

    private int begin() {
        if (text.getCharCount() > MOST_CHARACTERS) {
            text.replaceTextRange(0, text.getOffsetAtLine(text.getLineCount() / 2), "");
        }
        return text.getCharCount() == 0 ? 0 : text.getCharCount() + 1;
    }

    private void append(String lines, Consumer<StyleRange> styler) {
        if (lines.isBlank()) {
            return;
        }
        StyleRange style = new StyleRange();
        style.start = text.getCharCount();
        text.append((style.start == 0 ? "" : "\n") + lines.stripTrailing());
        style.length = text.getCharCount() - style.start;
        styler.accept(style);
        text.setStyleRange(style);
    }

    /** Some tools print escape sequences or a binary dump. */
    private static String readable(byte[] output) {
        StringBuilder shown = new StringBuilder();
        for (char next : new String(output, StandardCharsets.UTF_8).toCharArray()) {
            boolean control = next < ' ' && next != '\n' && next != '\t';
            shown.append(control ? "^" + (char) (next + '@') : String.valueOf(next));
        }
        return shown.toString();
    }
}
