package org.scanline.palette.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Source;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads YAML as events, so every value stays text and no object is constructed. Only this class needs SnakeYAML. */
final class Yaml {
    private final Source source;
    private final ParserImpl parser;
    private final Map<String, String> anchors = new HashMap<>();
    private int codePoints;
    private int index;

    private Yaml(Source source) {
        this.source = source;
        parser = new ParserImpl(new StreamReader(source.text().content()), new LoaderOptions());
    }

    static Node parse(Source source) throws FormatException {
        try {
            Yaml yaml = new Yaml(source);
            yaml.parser.getEvent();
            return yaml.parser.getEvent().is(Event.ID.DocumentStart) ? yaml.value(0) : Node.scalar("", 0, 0);
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            Place place = mark == null ? Place.NOWHERE : Place.line(mark.getLine() + 1, mark.getColumn() + 1);
            throw source.error(place, "this is not YAML: " + e.getProblem());
        } catch (YAMLException | IllegalArgumentException e) {
            throw source.error(Place.NOWHERE, "this is not YAML: " + e.getMessage());
        }
    }

    private Node value(int depth) throws FormatException {
        Event event = parser.getEvent();
        int start = indexOf(event.getStartMark());
        if (depth > Limits.NESTING) {
            throw Node.tooDeep(source, start);
        }
        if (event instanceof CollectionStartEvent) {
            Map<String, Node> members = new LinkedHashMap<>();
            while (!(parser.peekEvent() instanceof CollectionEndEvent)) {
                String key =
                        event instanceof MappingStartEvent ? value(depth + 1).text() : "" + members.size();
                members.put(key, value(depth + 1));
            }
            return Node.container(start, indexOf(parser.getEvent().getEndMark()), members);
        }
        String text = "";
        if (event instanceof ScalarEvent scalar) {
            text = scalar.getValue();
            anchors.put(Objects.toString(scalar.getAnchor(), ""), text);
        } else if (event instanceof AliasEvent alias) {
            text = anchors.getOrDefault(alias.getAnchor(), "");
        }
        return Node.scalar(text, start, indexOf(event.getEndMark()));
    }

    /** Marks count code points. Going on from the last one keeps this linear. */
    private int indexOf(Mark mark) {
        index = source.text().content().offsetByCodePoints(index, mark.getIndex() - codePoints);
        codePoints = mark.getIndex();
        return index;
    }
}
