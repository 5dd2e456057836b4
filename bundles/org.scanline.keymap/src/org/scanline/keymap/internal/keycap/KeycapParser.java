package org.scanline.keymap.internal.keycap;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Numbers;
import org.scanline.keymap.internal.keycap.Entry.Field;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/** Applies one entry of a keycap file, as {@code kcon -m} does. */
final class KeycapParser {
    static final String DEFAULTS = "de";
    /** The buffer into which the original {@code kcon} expands an entry. */
    static final int KCON_BUFFER = 1024;
    /** The key beside Return on keyboards with 102 keys, for which the keyboard sends the code of key 29. */
    private static final int UNREACHABLE_KEY = 42;

    private static final Pattern KEY_FIELD = Pattern.compile("[KSCAD](0|[1-9]\\d*+)");

    /**
     * An entry that has been read.
     *
     * @param chain the entry, and those that it continues with
     * @param fields by name, the ones in force unless {@code de} is among them
     * @param values the same as they would be written afresh: nothing, {@code #62} or {@code =\351}
     * @param places where each key's role is given, or the key is disabled
     */
    record Result(
            List<Entry> chain,
            Map<String, Field> fields,
            Map<String, String> values,
            Definitions definitions,
            Map<Integer, Field> places,
            List<Flaw> flaws) {}

    private final KeymapText file;
    private final CodePage page;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<Integer, PcvtKey> overlays = new LinkedHashMap<>();
    private final Map<Integer, Field> places = new HashMap<>();
    private final List<Flaw> flaws;

    private KeycapParser(KeymapText file, CodePage page) {
        this.file = file;
        this.page = page;
        this.flaws = file.savingFlaws("kcon", true);
    }

    static Result parse(KeymapText file, Database database, String name, CodePage page) throws FormatException {
        return new KeycapParser(file, page).read(database, database.chain(name));
    }

    private Result read(Database database, List<Entry> chain) throws FormatException {
        Set<String> seen = new HashSet<>();
        for (Entry entry : chain) {
            gather(entry, seen);
            database.strayAfter(entry)
                    .ifPresent(at -> ignored(at, "these fields, because the line before does not end in a backslash"));
        }
        for (Field field : fields.values()) {
            values.put(field.name(), valueOf(field));
        }
        int length = chain.stream().mapToInt(Entry::length).sum();
        if (length > KCON_BUFFER) {
            flaws.add(file.flaw(
                    Flaw.Kind.LIMIT,
                    chain.get(0).span().start(),
                    "the entry comes to " + length + " bytes, and kcon reads only " + KCON_BUFFER + "; shorten it"));
        }
        if (!fields.containsKey(DEFAULTS)) {
            setRoles();
            setKeys();
        }
        return new Result(chain, fields, values, new Definitions(overlays), places, flaws);
    }

    private void gather(Entry entry, Set<String> seen) {
        Set<String> own = new HashSet<>();
        for (Field field : entry.fields()) {
            Optional<String> mark = markOf(field.name());
            if (field.name().equals("tc") && field.mark().equals("=")) {
                if (!entry.continuation().equals(Optional.of(field))) {
                    ignored(field.offset(), "tc= unless it is the last field");
                }
            } else if (mark.isEmpty()
                    || !field.mark().equals("@") && !field.mark().equals(mark.get())) {
                ignored(field.offset(), "the unknown field '" + shown(field) + "'" + hint(field));
            } else if (!own.add(field.name())) {
                ignored(field.offset(), "this " + field.name() + ", because the entry has an earlier one");
            } else if (seen.add(field.name()) && !field.mark().equals("@")) {
                fields.put(field.name(), field);
            }
        }
    }

    /** What has to follow the name of a field, if there is such a field. */
    private static Optional<String> markOf(String name) {
        if (KEY_FIELD.matcher(name).matches()) {
            return Optional.of(name.startsWith("D") ? "" : "=");
        }
        return name.equals(DEFAULTS) ? Optional.of("") : Optional.of("#").filter(mark -> Role.isField(name));
    }

    private static String shown(Field field) {
        String text = field.text();
        return text.length() > 20 ? text.substring(0, 20) + "..." : text;
    }

    private static String hint(Field field) {
        String bare = field.name().replaceAll("[^A-Za-z0-9]|(?<=[A-Za-z])0++", "");
        return Stream.of(bare, bare.toUpperCase(Locale.ROOT), bare.toLowerCase(Locale.ROOT))
                .flatMap(name -> markOf(name).map(mark -> name + mark).stream())
                .findFirst()
                .map(meant -> "; did you mean '" + meant + "'?")
                .orElse("");
    }

    private String valueOf(Field field) throws FormatException {
        if (field.mark().equals("#")) {
            String digits = field.value().strip();
            if (!digits.matches("0[0-7]*+|[1-9]\\d*+")) {
                throw file.error(Flaw.Kind.SYNTAX, field.offset(), "expected a key number after " + field.name() + "#");
            }
            return "#" + checked(Numbers.parse(digits, digits.startsWith("0") ? 8 : 10), field);
        }
        if (!field.name().equals(DEFAULTS)) {
            checked(Numbers.parse(field.name().substring(1), 10), field);
        }
        return field.mark().isEmpty() ? "" : "=" + Escapes.encode(string(field));
    }

    private int checked(int number, Field field) throws FormatException {
        if (number < 1 || number > PcvtTable.LAST_KEY) {
            throw file.error(
                    Flaw.Kind.OUT_OF_RANGE,
                    field.offset(),
                    "'" + shown(field) + "' names no key; they are numbered from 1 to " + PcvtTable.LAST_KEY);
        }
        return number;
    }

    private String string(Field field) throws FormatException {
        boolean wide = !file.bytesOf(field.value()).equals(field.value());
        if (wide) {
            checkWide(field);
        }
        String bytes = field.string(character -> wide ? page.code(character) : character & 0xFF)
                .bytes();
        if (bytes.length() > PcvtKey.MAX_STRING) {
            throw file.error(
                    Flaw.Kind.OUT_OF_RANGE,
                    field.offset(),
                    field.name() + " has " + bytes.length() + " bytes, and a key sends at most " + PcvtKey.MAX_STRING);
        }
        if (field.isBroken() || field.value().endsWith("^") && !field.value().endsWith("\\^") && bytes.length() > 1) {
            flaws.add(file.flaw(
                    Flaw.Kind.IGNORED,
                    field.offset(),
                    field.name() + " runs on and sends '" + Escapes.encode(bytes) + "'; "
                            + (field.isBroken() ? "end it with a colon" : "write \\^ for a circumflex")));
        }
        return bytes;
    }

    private void checkWide(Field field) throws FormatException {
        for (int character : field.value().codePoints().toArray()) {
            if (page.code(character) == CodePage.NONE) {
                throw file.error(
                        Flaw.Kind.OUT_OF_RANGE,
                        field.offset(),
                        page + " has no " + Binding.label(character) + "; choose another charset");
            }
        }
        flaws.add(file.flaw(
                Flaw.Kind.UTF8_BETWEEN_QUOTES,
                field.offset(),
                "'" + shown(field) + "' is in UTF-8, so kcon would send several bytes for a character; write "
                        + Escapes.encode(field.string(page::code).bytes())));
    }

    private void setRoles() throws FormatException {
        for (Role role : Role.values()) {
            for (String name : role.fields()) {
                Field field = fields.get(name);
                if (field != null) {
                    int number = Integer.parseInt(values.getOrDefault(name, "").substring(1));
                    set(number, role.on(number), field);
                }
            }
        }
    }

    private void setKeys() throws FormatException {
        for (int number = 1; number <= PcvtTable.LAST_KEY; number++) {
            setKey(number);
        }
        Field unreachable = places.get(UNREACHABLE_KEY);
        if (unreachable != null && !places.containsKey(29)) {
            flaws.add(file.flaw(
                    Flaw.Kind.IGNORED,
                    unreachable.offset(),
                    "no keyboard sends key 42, so this has no effect; the key beside Return is 29"));
        }
    }

    private void setKey(int number) throws FormatException {
        Field disabled = fields.get("D" + number);
        Optional<Field> first = Stream.of(Slot.values())
                .flatMap(slot -> Optional.ofNullable(fields.get(slot.field(number))).stream())
                .findFirst();
        PcvtKey builtIn = Definitions.builtIn(number);
        if (disabled != null) {
            set(number, builtIn.withType(Type.NONE), disabled);
        } else if (first.isPresent()) {
            PcvtKey key = Slot.key(slot -> Optional.ofNullable(values.get(slot.field(number)))
                    .map(value -> Escapes.decode(value, 1, code -> code).bytes())
                    .orElse(slot.in(builtIn)));
            set(number, key, first.get());
        }
    }

    private void set(int number, PcvtKey key, Field field) throws FormatException {
        Field earlier = places.putIfAbsent(number, field);
        if (earlier != null) {
            throw file.error(
                    Flaw.Kind.SYNTAX,
                    field.offset(),
                    "key " + number + " is defined by both " + earlier.name() + " and " + field.name()
                            + "; remove one");
        }
        if (overlays.size() == PcvtTable.MAX_OVERLAYS) {
            throw file.error(
                    Flaw.Kind.OUT_OF_RANGE,
                    field.offset(),
                    "pcvt can redefine at most " + PcvtTable.MAX_OVERLAYS + " keys, and this entry has more");
        }
        overlays.put(number, key);
    }

    private void ignored(int offset, String what) {
        if (flaws.size() < Limits.DIAGNOSTICS) {
            flaws.add(file.flaw(Flaw.Kind.IGNORED, offset, "kcon ignores " + what));
        }
    }
}
