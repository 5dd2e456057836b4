package org.scanline.palette.internal;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Source;

/** Reads JSON that may have comments and trailing commas. Only this class needs Gson. */
final class Json {
    private final Source source;
    private final Trickle input;
    private final JsonReader reader;

    private Json(Source source) {
        this.source = source;
        input = new Trickle(strict(source.text().content()));
        reader = new JsonReader(input);
    }

    static Node parse(Source source) throws FormatException {
        Json json = new Json(source);
        try {
            Node root = json.value(0);
            json.reader.peek();
            return root;
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            String cause = json.input.isExhausted()
                    ? "it ends too soon or too late"
                    : "look for a missing comma, quote or bracket";
            throw source.error(
                    source.text().placeOf(Math.max(0, json.input.position - 1)), "this is not JSON: " + cause);
        }
    }

    /** A string that is good in YAML too. */
    static String quoted(String text) {
        return new JsonPrimitive(text).toString();
    }

    private Node value(int depth) throws IOException, FormatException {
        JsonToken token = reader.peek();
        int start = input.position - 1;
        if (depth > Limits.NESTING) {
            throw Node.tooDeep(source, start);
        }
        Map<String, Node> members = new LinkedHashMap<>();
        if (token == JsonToken.BEGIN_OBJECT) {
            reader.beginObject();
            while (reader.hasNext()) {
                members.put(reader.nextName(), value(depth + 1));
            }
            reader.endObject();
        } else if (token == JsonToken.BEGIN_ARRAY) {
            reader.beginArray();
            while (reader.hasNext()) {
                members.put(Integer.toString(members.size()), value(depth + 1));
            }
            reader.endArray();
        } else if (token == JsonToken.STRING) {
            return Node.scalar(reader.nextString(), start, input.position);
        } else {
            reader.skipValue();
            return Node.scalar("", start, start);
        }
        return Node.container(start, input.position, members);
    }

    /** Blanks comments and trailing commas, which leaves every other character where it was. */
    private static String strict(String text) {
        char[] kept = text.toCharArray();
        int comma = -1;
        int at = 0;
        while (at < kept.length) {
            int next = at + 1;
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                next = endOfComment(text, at);
                Arrays.fill(kept, at, next, ' ');
            } else if (!Character.isWhitespace(kept[at])) {
                if (comma >= 0 && (kept[at] == '}' || kept[at] == ']')) {
                    kept[comma] = ' ';
                }
                comma = kept[at] == ',' ? at : -1;
                next = kept[at] == '"' ? endOfString(text, at) : next;
            }
            at = next;
        }
        return new String(kept);
    }

    private static int endOfComment(String text, int start) {
        if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return close < 0 ? text.length() : close + 2;
        }
        int at = start;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private static int endOfString(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + 1;
    }

    /** Gson tells no positions; fed one character at a time, it has read exactly as far as it has parsed. */
    private static final class Trickle extends Reader {
        private final String text;
        private int position;

        Trickle(String text) {
            this.text = text;
        }

        boolean isExhausted() {
            return position == text.length();
        }

        @Override
        @NonNullByDefault({})
        public int read(char[] buffer, int offset, int length) {
            if (isExhausted()) {
                return -1;
            }
            buffer[offset] = text.charAt(position++);
            return 1;
        }

        @Override
        public void close() {
            // A string holds nothing to release.
        }
    }
}
