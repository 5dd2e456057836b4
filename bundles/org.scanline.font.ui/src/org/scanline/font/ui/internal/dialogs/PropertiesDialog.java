package org.scanline.font.ui.internal.dialogs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.Slots;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Guide;
import org.scanline.formats.Limits;

/** Edits what a font says about itself. A field that is left alone changes nothing in the file. */
public final class PropertiesDialog extends EditDialog {
    private final String format;

    private record Values(String name, int slots, int baseline, int defaultSlot, String properties, String comments) {
        static Values of(BitmapFont font) {
            String properties = font.properties().entrySet().stream()
                    .map(property ->
                            property.getKey() + " = " + property.getValue().replace("\n", "\\n"))
                    .collect(Collectors.joining("\n"));
            String comments = String.join("\n", font.comments());
            return new Values(
                    font.name(), font.size(), Guide.baselineOf(font), font.defaultSlot(), properties, comments);
        }
    }

    public PropertiesDialog(Shell parent, EditorState state) {
        super(
                parent,
                state,
                "Font Properties",
                "Not every format holds all of these. Saving lists what it would drop.");
        format = state.document().format().title();
    }

    @Override
    Supplier<Proposal.Maker> createFields(Form form) {
        Values old = Values.of(font);
        Text name = form.text("&Name:", old.name);
        Spinner slots = form.number("&Slots:", old.slots, Math.min(1, old.slots), Limits.GLYPHS);
        Spinner baseline = form.number("Rows above the &baseline:", old.baseline, 0, font.height());
        Spinner defaultSlot = form.number("&Default slot, or -1:", old.defaultSlot, BitmapFont.NO_SLOT, Limits.GLYPHS);
        Text properties = form.lines("&Properties:", old.properties);
        properties.setToolTipText("One to a line: COPYRIGHT = Public domain");
        Text comments = form.lines("Co&mments:", old.comments);
        return () -> {
            Values now = new Values(
                    name.getText(),
                    slots.getSelection(),
                    baseline.getSelection(),
                    defaultSlot.getSelection(),
                    properties.getText().replace("\r", ""),
                    comments.getText().replace("\r", ""));
            return () -> propose(old, now);
        };
    }

    private Proposal propose(Values old, Values now) {
        BitmapFont result = Slots.resize(font, now.slots).withName(now.name);
        if (now.baseline != old.baseline) {
            result = result.withBaseline(now.baseline);
        }
        if (now.defaultSlot != old.defaultSlot) {
            if (now.defaultSlot >= now.slots) {
                throw new IllegalArgumentException("The last slot is " + (now.slots - 1) + ".");
            }
            result = result.withDefaultSlot(now.defaultSlot);
        }
        if (!now.properties.equals(old.properties)) {
            result = result.withProperties(parse(now.properties));
        }
        if (!now.comments.equals(old.comments)) {
            result = result.withComments(now.comments.lines().toList());
        }
        return new Proposal(result, summary(result));
    }

    private String summary(BitmapFont result) {
        String meaning = result.hasTable()
                ? "by its Unicode table"
                : "read as " + result.codePage().map(Object::toString).orElse("nothing");
        List<?> removed = font.glyphs().stream()
                .skip(result.size())
                .filter(glyph -> !glyph.bitmap().isBlank())
                .toList();
        return "%s, %dx%d. %s, %s."
                        .formatted(
                                format,
                                result.width(),
                                result.height(),
                                Captions.count(result.codePoints().count(), "character"),
                                meaning)
                + (removed.isEmpty()
                        ? ""
                        : "\nThe slots that go hold " + Captions.count(removed.size(), "glyph") + ".");
    }

    private static Map<String, String> parse(String lines) {
        Map<String, String> properties = new LinkedHashMap<>();
        lines.lines().filter(line -> !line.isBlank()).forEach(line -> {
            String[] parts = line.split("=", 2);
            if (parts.length < 2 || !parts[0].strip().matches("\\S+")) {
                throw new IllegalArgumentException("'" + line + "' is not of the form NAME = value.");
            }
            properties.put(parts[0].strip(), parts[1].strip().replace("\\n", "\n"));
        });
        return properties;
    }
}
