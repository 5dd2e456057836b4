package org.scanline.palette.internal;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/** Reads an XML property list, without loading its DTD or expanding any entity. */
final class PropertyList {
    private static final Pattern TAG =
            Pattern.compile("<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|(<[^!?][^>]*+>)", Pattern.DOTALL);

    private final Source source;
    private final XMLStreamReader reader;

    /** Follows the parser from tag to tag, as the positions that StAX tells are only roughly right. */
    private final Matcher tags;

    private PropertyList(Source source, XMLStreamReader reader) {
        this.source = source;
        this.reader = reader;
        tags = TAG.matcher(source.text().content());
    }

    /** The dictionary that the list consists of. */
    static Node parse(Source source) throws FormatException {
        String content = source.text().content();
        if (content.contains("<!ENTITY")) {
            throw source.error(
                    source.text().placeOf(content.indexOf("<!ENTITY")),
                    "entities are not expanded; write their values out");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String xml = content.stripLeading();
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
            while (!reader.isStartElement()) {
                reader.next();
            }
            Node root = new PropertyList(source, reader).element(0);
            return root.get("0").orElse(root);
        } catch (XMLStreamException | MissingResourceException e) {
            int skipped = (int) content.substring(0, content.length() - xml.length())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            Place place = e instanceof XMLStreamException known && known.getLocation() != null
                    ? Place.line(
                            Math.max(1, known.getLocation().getLineNumber()) + skipped,
                            Math.max(1, known.getLocation().getColumnNumber()))
                    : Place.NOWHERE;
            throw source.error(
                    place, "this is not XML: " + String.valueOf(e.getMessage()).replaceAll("(?s).*Message: ", ""));
        }
    }

    private Node element(int depth) throws XMLStreamException, FormatException {
        nextTag();
        int start = tags.start();
        if (depth > Limits.NESTING) {
            throw Node.tooDeep(source, start);
        }
        boolean empty = tags.group().endsWith("/>");
        StringBuilder text = new StringBuilder();
        Map<String, Node> members = new LinkedHashMap<>();
        Optional<String> key = Optional.empty();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isCharacters()) {
                text.append(reader.getText());
            } else if (reader.isStartElement() && reader.getLocalName().equals("key")) {
                key = Optional.of(element(depth + 1).text());
            } else if (reader.isStartElement()) {
                members.put(key.orElse(Integer.toString(members.size())), element(depth + 1));
                key = Optional.empty();
            }
        }
        if (!empty) {
            nextTag();
        }
        return new Node(new Word(text.toString().strip(), start), tags.end(), members);
    }

    private void nextTag() throws FormatException {
        while (tags.find()) {
            if (tags.group(1) != null) {
                return;
            }
        }
        throw source.error(Place.NOWHERE, "this is not a property list: its tags do not pair up");
    }
}
