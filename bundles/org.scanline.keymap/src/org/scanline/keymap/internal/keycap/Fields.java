package org.scanline.keymap.internal.keycap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/** The fields that an entry should have, by name, in the form of {@link KeycapParser.Result#values}. */
final class Fields {
    private static final int KEYS_PER_FULL_LINE = 4;

    private final Map<String, String> values;

    Fields(Map<String, String> start) {
        this.values = new LinkedHashMap<>(start.containsKey(KeycapParser.DEFAULTS) ? Map.of() : start);
    }

    /** The key that a field in force is about; 0 for {@code de}. */
    static int keyOf(String name, String value) {
        String digits = value.startsWith("#") ? value.substring(1) : name.substring(1);
        return name.equals(KeycapParser.DEFAULTS) ? 0 : Integer.parseInt(digits);
    }

    /** Whether a key would do no more than it does when it is left alone. */
    static boolean isBuiltIn(int number, PcvtKey key) {
        return key.type() == Type.ASCII
                ? key.equals(Definitions.copyOfBuiltIn(number))
                : key.type() == Definitions.builtIn(number).type();
    }

    Map<String, String> values() {
        return values;
    }

    /** Takes the keys' roles away first, so that two keys can exchange the only field of a lock. */
    void define(Map<Integer, PcvtKey> keys) {
        Map<String, String> before = new HashMap<>(values);
        values.entrySet().removeIf(field -> keys.containsKey(keyOf(field.getKey(), field.getValue())));
        keys.forEach((number, key) -> {
            if (!isBuiltIn(number, key)) {
                add(number, key, before);
            }
        });
    }

    /** Whether the key can be given this definition: a lock has one field, and a modifier nine. */
    boolean hasRoomFor(PcvtKey key) {
        return Role.of(key.type()).map(role -> freeField(role).isPresent()).orElse(true);
    }

    /** The text of a new entry, with a line for each key unless that makes it too long for {@code kcon}. */
    String print(String name) {
        Map<Integer, String> lines = new LinkedHashMap<>();
        values.forEach((field, value) -> lines.merge(keyOf(field, value), field + value + ":", String::concat));
        List<String> keys = lines.isEmpty() ? List.of(KeycapParser.DEFAULTS + ":") : List.copyOf(lines.values());
        boolean roomy = (name + ":\t:" + String.join("\t:", keys)).length() <= KeycapParser.KCON_BUFFER;
        StringBuilder text = new StringBuilder(name).append(':');
        for (int i = 0; i < keys.size(); i++) {
            text.append(roomy || i % KEYS_PER_FULL_LINE == 0 ? "\\\n\t:" : "").append(keys.get(i));
        }
        return text.append('\n').toString();
    }

    private void add(int number, PcvtKey key, Map<String, String> before) {
        Optional<Role> role = Role.of(key.type());
        if (role.isPresent()) {
            String name = freeField(role.get())
                    .orElseThrow(() -> new RefusedEdit("a keycap entry can make only "
                            + role.get().fields().size() + " more key(s) "
                            + role.get().word()));
            values.put(name, "#" + number);
        } else if (key.type() == Type.NONE) {
            values.put("D" + number, "");
        } else {
            addStrings(number, key, before);
        }
    }

    private void addStrings(int number, PcvtKey key, Map<String, String> before) {
        PcvtKey builtIn = Definitions.builtIn(number);
        boolean functionKey = PcvtTable.functionKey(number) > 0;
        List<Slot> written = Stream.of(Slot.values())
                .filter(slot -> !functionKey || slot == Slot.ALT_GR)
                .filter(slot ->
                        before.containsKey(slot.field(number)) || !slot.in(key).equals(slot.in(builtIn)))
                .toList();
        for (Slot slot : written.isEmpty() ? List.of(Slot.NORMAL) : written) {
            values.put(slot.field(number), "=" + Escapes.encode(slot.in(key)));
        }
    }

    private Optional<String> freeField(Role role) {
        return role.fields().stream().filter(name -> !values.containsKey(name)).findFirst();
    }
}
