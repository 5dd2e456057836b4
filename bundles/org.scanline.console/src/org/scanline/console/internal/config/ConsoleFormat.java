package org.scanline.console.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** The TOML file that describes a console. */
public final class ConsoleFormat implements Format<Configuration> {
    private static final int SNIFFED_BYTES = 4096;
    private static final Pattern OWN_KEY =
            Pattern.compile("(?m)^[ \\t]*(?:(?:driver|adapter|target)[ \\t]*=[ \\t]*[\"']|format[ \\t]*=[ \\t]*\\d)");

    @Override
    public String id() {
        return "console";
    }

    @Override
    public String title() {
        return "Console configuration";
    }

    @Override
    public List<String> suffixes() {
        return List.of("console");
    }

    /** Every key is optional, so only the name tells that an empty file is a configuration. */
    @Override
    public Match recognises(Source source) {
        if (suffixes().contains(FileNames.suffix(source.name()))) {
            return Match.CERTAIN;
        }
        return OWN_KEY.matcher(source.head(SNIFFED_BYTES)).find() ? Match.LIKELY : Match.NO;
    }

    @Override
    public Configuration read(Source source, Report report) throws FormatException {
        Configuration configuration = Configuration.read(source);
        configuration.problems().values().forEach(report::add);
        return configuration;
    }

    @Override
    public byte[] write(Configuration value, Options options, Report report) {
        return value.text().style().encode(value.text().content());
    }

    @Override
    public Map<String, Object> describe(Configuration value) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put(Setting.DRIVER, value.driver());
        facts.put(Setting.ADAPTER, value.adapter().id());
        facts.put(Setting.SIZE, value.size().toString());
        for (String key : List.of(Setting.TARGET, Setting.FONT, Setting.KEYMAP, Setting.PALETTE, Setting.SCREEN_MAP)) {
            if (value.isSet(key)) {
                facts.put(key, value.written(key));
            }
        }
        return facts;
    }
}
