package org.scanline.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.scanline.deploy.check.Checker;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.Location;
import org.scanline.font.design.Characters;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the checks on files and configurations. */
@Command(
        name = "check",
        description = "Say whether files or a configuration will load on a system, and what will look wrong.",
        footer = "%nA keymap given together with fonts is also checked against each of them.")
final class CheckCommand implements Callable<Integer> {
    private final Streams streams;
    private final List<Source> sources = new ArrayList<>();

    @Mixin
    private TargetOption target = new TargetOption();

    @Option(names = "--text", paramLabel = "FILE", description = "Check that fonts show a text or captured output.")
    private List<String> texts = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object for each finding.")
    private boolean json;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Fonts, keymaps, palettes, screen maps or *.console.")
    private List<String> inputs = new ArrayList<>();

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws FormatException {
        Checker checker = checker();
        List<Severity> severities = new ArrayList<>();
        int status = Batch.run(streams, inputs, input -> print(findingsOf(input, checker), severities));
        print(checker.checkTogether(sources), severities);
        if (!json) {
            streams.println("%s checked: %s, %s"
                    .formatted(
                            Prose.count(inputs.size(), "file"),
                            Prose.count(Collections.frequency(severities, Severity.ERROR), "error"),
                            Prose.count(Collections.frequency(severities, Severity.WARNING), "warning")));
        }
        return severities.contains(Severity.ERROR) ? Batch.BAD_INPUT : status;
    }

    private Checker checker() throws FormatException {
        Checker checker = target.system().map(Checker.DEFAULT::forTarget).orElse(Checker.DEFAULT);
        StringBuilder text = new StringBuilder();
        for (String name : texts) {
            text.append(Characters.decode(streams.read(name).bytes())).append('\n');
        }
        return checker.withText(text.toString());
    }

    private List<Finding> findingsOf(String input, Checker checker) {
        try {
            Source source = streams.read(input);
            sources.add(source);
            return checker.check(source);
        } catch (FormatException e) {
            return Checker.unreadable(e);
        }
    }

    private void print(List<Finding> findings, List<Severity> severities) throws FormatException {
        for (Finding finding : findings) {
            severities.add(finding.severity());
            if (json) {
                streams.println(jsonOf(finding).toString());
            } else {
                streams.tell(finding.toString());
            }
        }
    }

    private static JsonObject jsonOf(Finding finding) {
        JsonObject object = new JsonObject();
        object.addProperty("file", finding.file());
        object.addProperty("severity", finding.severity().label());
        object.addProperty("rule", finding.rule());
        object.addProperty("message", finding.message());
        if (finding.place() instanceof Place.Line line) {
            object.addProperty("line", line.line());
            object.addProperty("column", line.column());
        } else if (finding.place() instanceof Place.Offset offset) {
            object.addProperty("offset", offset.offset());
        }
        JsonArray slots = new JsonArray();
        for (Location location : finding.locations()) {
            if (location instanceof Location.Slot slot) {
                slots.add(slot.slot());
            }
        }
        if (!slots.isEmpty()) {
            object.add("slots", slots);
        }
        return object;
    }
}
