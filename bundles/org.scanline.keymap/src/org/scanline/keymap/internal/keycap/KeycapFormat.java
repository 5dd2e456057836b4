package org.scanline.keymap.internal.keycap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Source;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.TextFormat;

/** The keymaps of pcvt: a file of many entries in the syntax of termcap, of which one is read. */
public final class KeycapFormat extends TextFormat {
    private static final Pattern FIELD = Pattern.compile(
            "(?m)^(?!#)[^:\n]{0,200}+(?::[^:\n]{0,40}+){0,8}?:(?:[KSCA]\\d{1,3}=|(?:D\\d{1,3}|de):|tc=|(?:[mlht]\\d|ca|sh|nl|sc)#\\d)");
    private static final Pattern ANY_ENTRY = Pattern.compile("(?m)^[^#\\s:][^:\n]{0,200}+:");

    public KeycapFormat() {
        super(KeymapSystem.PCVT);
    }

    @Override
    public String id() {
        return "keycap";
    }

    @Override
    public String title() {
        return "pcvt keycap file";
    }

    @Override
    public List<String> suffixes() {
        return List.of("keycap", "pcvt");
    }

    @Override
    public Match recognises(Source source) {
        if (occurs(FIELD, source) && occurs(ANY_ENTRY, source)) {
            return Match.LIKELY;
        }
        return hasOwnSuffix(source) && occurs(ANY_ENTRY, source) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public List<Choice> choices(Source source) {
        try {
            Database database = new Database(KeymapText.of(source));
            String entry = database.choose(source.options().get(KeymapFormats.ENTRY));
            return List.of(
                    new Choice(KeymapFormats.ENTRY, "Entry", entry, database.names()),
                    Charsets.choice(Optional.of(codePage(source)), false));
        } catch (FormatException unreadable) {
            return List.of();
        }
    }

    @Override
    public Map<String, Object> describe(Keymap keymap) {
        Map<String, Object> facts = super.describe(keymap);
        if (keymap instanceof KeycapKeymap keycap) {
            facts.put("entry", keycap.entry());
            facts.put("entries", keycap.entryCount());
            facts.put("overlays", keycap.pcvtTable().overlays().size());
        }
        return facts;
    }

    @Override
    protected Keymap parse(Source source) throws FormatException {
        return KeycapKeymap.read(KeymapText.of(source), source.options().get(KeymapFormats.ENTRY), codePage(source));
    }

    private static CodePage codePage(Source source) throws FormatException {
        return Charsets.of(source).orElse(CodePage.LATIN_1);
    }
}
