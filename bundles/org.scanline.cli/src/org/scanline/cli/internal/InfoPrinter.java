package org.scanline.cli.internal;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.scanline.formats.Choice;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Options;
import org.scanline.formats.Severity;

/** Prints what files are, for people or as JSON. */
final class InfoPrinter {
    private final Streams streams;
    private final ReadOptions reading;
    private final boolean json;

    InfoPrinter(Streams streams, ReadOptions reading, boolean json) {
        this.streams = streams;
        this.reading = reading;
        this.json = json;
    }

    /** Returns the exit status. */
    int print(List<String> files) {
        List<Diagnostic> errors = new ArrayList<>();
        int status = Batch.run(streams, files, file -> {
            Input<?> input = reading.read(streams, file, kind -> true);
            for (Diagnostic diagnostic : input.loaded().warnings()) {
                streams.report(diagnostic);
                if (diagnostic.severity() == Severity.ERROR) {
                    errors.add(diagnostic);
                }
            }
            streams.println(json ? asJson(input) : asText(input));
        });
        return errors.isEmpty() ? status : Batch.BAD_INPUT;
    }

    private static String asText(Input<?> input) {
        StringBuilder text = new StringBuilder(input.source().name())
                .append(": ")
                .append(input.kind().kind());
        text.append(", ")
                .append(input.format().title())
                .append(" (")
                .append(input.format().id())
                .append(')');
        for (String label : input.loaded().packing().labels()) {
            text.append(", ").append(label);
        }
        for (Map.Entry<String, Object> fact : input.facts().entrySet()) {
            text.append("\n  ").append(fact.getKey().replace('_', ' ')).append(": ");
            appendShown(text, fact.getValue() instanceof Boolean flag ? flag ? "yes" : "no" : fact.getValue());
        }
        List<Choice> choices = input.choices();
        if (!choices.isEmpty()) {
            text.append("\n  read with (change by --read KEY=VALUE):");
        }
        for (Choice choice : choices) {
            appendShown(text.append("\n    ").append(choice.key()).append('='), choice.value());
            if (choice.alternatives().size() > 1 && !choice.key().equals(Options.CHARSET)) {
                appendShown(text.append("  of: "), String.join(", ", choice.alternatives()));
            }
        }
        return text.toString();
    }

    /** Names come from files, and must not steer the terminal. */
    private static void appendShown(StringBuilder text, Object value) {
        for (char c : value.toString().toCharArray()) {
            text.append(Character.isISOControl(c) ? ' ' : c);
        }
    }

    private static String asJson(Input<?> input) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("file", input.source().name());
        object.put("kind", input.kind().kind());
        object.put("format", input.format().id());
        object.put("title", input.format().title());
        object.put("packing", input.loaded().packing().labels());
        input.facts().forEach(object::putIfAbsent);
        Map<String, Object> choices = new LinkedHashMap<>();
        for (Choice choice : input.choices()) {
            choices.put(
                    choice.key(),
                    new TreeMap<>(Map.of("value", choice.value(), "alternatives", choice.alternatives())));
        }
        object.put("choices", choices);
        return new GsonBuilder().disableHtmlEscaping().create().toJson(object);
    }
}
