package org.scanline.keymap.internal.keycap;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.Vocabulary;
import org.scanline.keymap.pcvt.FunctionKeys;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/**
 * The editor's words for what pcvt's keys do, of which a keycap file has none. A character is itself, and a longer
 * string stands in double quotes, with termcap's escapes.
 */
final class PcvtNames implements Vocabulary {
    static final String NOTHING = "none";

    private static final int FUNCTION_KEYS = 12;
    private static final Map<String, Word> WORDS = words();

    /** A word's meaning, with the string that comes closest to it. */
    private record Word(Meaning meaning, String bytes) {}

    private final CodePage page;

    PcvtNames(CodePage page) {
        this.page = page;
    }

    /** The name of what a key does in a slot. */
    String nameAt(Definitions keys, int number, Slot slot) {
        PcvtKey key = keys.key(number);
        if (key.type() == Type.KP && !key.normal().isEmpty()) {
            return "kp" + key.normal();
        }
        return switch (key.type()) {
            case NONE -> NOTHING;
            case RETURN -> "enter";
            default -> Role.of(key.type()).map(Role::word).orElseGet(() -> nameOf(slot.in(keys.copyOf(number))));
        };
    }

    /** The string of a canonical name that is not a role. */
    String bytes(String name) {
        Word word = WORDS.get(name);
        if (word != null) {
            return word.bytes();
        }
        if (name.length() == 1) {
            return Character.toString(page.code(name.charAt(0)));
        }
        String bare = name.startsWith("\"") ? name.substring(1, name.length() - 1) : name;
        return Escapes.decode(bare.replaceAll("\\\\?:", "\\\\072"), 0, page::code)
                .bytes();
    }

    @Override
    public Optional<String> canonical(String input) {
        Optional<String> word = Role.named(input)
                .map(Role::word)
                .or(() ->
                        WORDS.keySet().stream().filter(input::equalsIgnoreCase).findFirst());
        boolean string = input.length() == 1 || input.matches("(?s)\".*\"|\\\\.+|\\^[@-_].*");
        if (word.isPresent() || !string || input.codePoints().anyMatch(each -> page.code(each) == CodePage.NONE)) {
            return word;
        }
        return Optional.of(nameOf(bytes(input)));
    }

    @Override
    public Meaning meaning(String name) {
        Word word = WORDS.get(name);
        if (word != null) {
            return word.meaning();
        }
        Optional<Role> role = Role.named(name);
        if (role.isPresent()) {
            return Meaning.of(role.get().effect());
        }
        String bytes = bytes(name);
        return bytes.chars().anyMatch(code -> page.codePoint(code) == CodePage.NONE)
                ? Meaning.other(name)
                : Meaning.text(page.decode(bytes.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Override
    public Optional<String> name(Meaning meaning) {
        if (meaning.is(Effect.CHARACTER) || meaning.is(Effect.TEXT)) {
            String text = meaning.is(Effect.TEXT) ? meaning.text() : Character.toString(meaning.value());
            boolean fits = text.length() <= PcvtKey.MAX_STRING
                    && text.codePoints().allMatch(character -> page.code(character) != CodePage.NONE);
            return fits
                    ? Optional.of(nameOf(new String(page.encode(text), StandardCharsets.ISO_8859_1)))
                    : Optional.empty();
        }
        return Role.of(meaning.effect())
                .map(Role::word)
                .or(() -> find(word -> word.meaning().equals(meaning)));
    }

    @Override
    public List<String> actionNames() {
        return Stream.concat(Stream.of(Role.values()).map(Role::word), WORDS.keySet().stream())
                .toList();
    }

    private String nameOf(String bytes) {
        if (bytes.length() != 1) {
            return find(word -> word.bytes().equals(bytes)).orElseGet(() -> '"' + Escapes.encode(bytes) + '"');
        }
        int character = page.codePoint(bytes.charAt(0));
        String alone = character == CodePage.NONE ? "" : Character.toString(character);
        return !alone.isEmpty() && Binding.label(character).equals(alone) ? alone : Escapes.encode(bytes);
    }

    private static Optional<String> find(Predicate<Word> wanted) {
        return WORDS.entrySet().stream()
                .filter(word -> wanted.test(word.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Map<String, Word> words() {
        Map<String, Word> words = new LinkedHashMap<>();
        words.put(NOTHING, new Word(Meaning.NONE, ""));
        words.put("backtab", new Word(Meaning.of(Effect.BACK_TAB), "\033[Z"));
        for (String name : "ENTER UP DOWN LEFT RIGHT HOME END PAGE_UP PAGE_DOWN INSERT DELETE".split(" ")) {
            int number = KeyNumbering.PCVT.number(Key.valueOf(name)).orElseThrow();
            words.put(
                    name.toLowerCase(Locale.ROOT).replace("_", ""),
                    new Word(
                            Meaning.of(Effect.valueOf(name)),
                            PcvtTable.builtIn(number).normal()));
        }
        for (int n = 1; n <= FUNCTION_KEYS; n++) {
            words.put("F" + n, new Word(Meaning.of(Effect.FUNCTION_KEY, n), FunctionKeys.usualString(n)));
        }
        for (char legend : "0123456789+-*/.,".toCharArray()) {
            words.put("kp" + legend, new Word(Meaning.of(Effect.KEYPAD, legend), String.valueOf(legend)));
        }
        return Collections.unmodifiableMap(words);
    }
}
