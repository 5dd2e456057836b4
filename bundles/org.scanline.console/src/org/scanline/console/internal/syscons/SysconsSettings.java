package org.scanline.console.internal.syscons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setting.Kind;
import org.scanline.console.internal.syscons.saver.Savers;
import org.scanline.hardware.AdapterType;

/** The keys of a syscons configuration, and the combinations that the driver forbids. */
final class SysconsSettings {
    static final String PANIC_KEY = "syscons.panic_key";
    static final String NO_SAVER = "none";

    private static final Map<AdapterType, List<Setting>> BY_ADAPTER = new ConcurrentHashMap<>();

    private SysconsSettings() {}

    static List<Setting> of(AdapterType adapter) {
        return BY_ADAPTER.computeIfAbsent(adapter, SysconsSettings::list);
    }

    static void check(Configuration configuration, BiConsumer<String, String> error) {
        if (SettingWords.bell(configuration.get(Setting.BELL)).isEmpty()) {
            error.accept(Setting.BELL, "'bell' must be " + SettingWords.BELL_FORM);
        }
        if (SettingWords.repeat(configuration.get(Setting.KEY_REPEAT)).isEmpty()) {
            error.accept(Setting.KEY_REPEAT, "'key_repeat' must be " + SettingWords.REPEAT_FORM);
        }
        KernelOptions options = new KernelOptions(configuration);
        for (String name : KernelOptions.ATTRIBUTES) {
            if (ColourNames.attribute(options.text(name)).isEmpty()) {
                error.accept(Setting.OPTIONS + name, name + " must be colours such as (FG_GREEN|BG_BLACK), or a byte");
            }
        }
        checkCombinations(options, error);
    }

    private static void checkCombinations(KernelOptions options, BiConsumer<String, String> error) {
        Configuration configuration = options.configuration();
        if (options.on("VESA800X600") && !options.pixelMode()) {
            error.accept(Setting.OPTIONS + "VESA800X600", "VESA800X600 needs SC_PIXEL_MODE, and no SC_NO_MODE_CHANGE");
        }
        if (!options.fontLoading() && configuration.isSet(Setting.FONT)) {
            error.accept(
                    Setting.OPTIONS + "SC_NO_FONT_LOADING", "SC_NO_FONT_LOADING forbids 'font'; remove one of them");
        }
        if (!options.mouse() && configuration.flag(Setting.MOUSE)) {
            error.accept(Setting.OPTIONS + "SC_NO_SYSMOUSE", "SC_NO_SYSMOUSE forbids 'mouse'; remove one of them");
        }
        if (!options.history() && configuration.isSet(Setting.HISTORY)) {
            error.accept(Setting.OPTIONS + "SC_NO_HISTORY", "SC_NO_HISTORY forbids 'history'; remove one of them");
        }
        int most = Math.max(options.historySize(), configuration.size().rows()) + options.historyPool();
        if (configuration.number(Setting.HISTORY) > most) {
            error.accept(
                    Setting.HISTORY, "the kernel has room for " + most + " rows of history; raise SC_HISTORY_SIZE");
        }
    }

    private static List<Setting> list(AdapterType adapter) {
        List<String> savers = new ArrayList<>(List.of(NO_SAVER));
        savers.addAll(Savers.namesFor(adapter));
        List<String> all = ColourNames.OF_VIDCONTROL;
        List<String> dark = all.subList(0, ColourNames.TEXT_BACKGROUNDS);
        List<Setting> settings = new ArrayList<>(List.of(
                Setting.choice(
                                Setting.CURSOR,
                                "Cursor",
                                "A steady block, a blinking block, or a blinking underline.",
                                SettingWords.CURSORS)
                        .asLive(),
                words(
                        Setting.BELL,
                        "Bell",
                        "A word, or MILLISECONDS.HERTZ; quiet silences background terminals.",
                        SettingWords.BELLS),
                Setting.choice(Setting.SAVER, "Screen saver", "The saver module.", savers)
                        .asLive(),
                Setting.number(
                                Setting.BLANK_TIME,
                                "Blank time",
                                "Idle seconds before the saver starts; 0 is never.",
                                300,
                                0,
                                Idle.LONGEST_SECONDS)
                        .asLive(),
                Setting.number(Setting.HISTORY, "History", "Rows of history, if not SC_HISTORY_SIZE.", 0, 1, 100_000)
                        .orElse(""),
                Setting.flag(Setting.MOUSE, "Mouse", "Shows the pointer, which selects and pastes.", false)
                        .asLive(),
                words(
                                Setting.KEY_REPEAT,
                                "Key repeat",
                                "A word, or DELAY.INTERVAL in milliseconds.",
                                SettingWords.REPEATS)
                        .orElse("500.92"),
                Setting.flag(PANIC_KEY, "Panic key", "The sysctl machdep.enable_panic_key.", false),
                colour(Setting.FOREGROUND, "Text", "The colour of plain text.", all),
                colour(Setting.BACKGROUND, "Background", "The colour behind plain text.", dark),
                colour(Setting.REVERSE_FOREGROUND, "Reverse text", "The colour of reversed text.", all),
                colour(Setting.REVERSE_BACKGROUND, "Reverse background", "The colour behind reversed text.", dark)));
        if (!adapter.isMda()) {
            settings.add(colour(Setting.BORDER, "Border", "The colour around the picture.", all));
        }
        settings.addAll(KernelOptions.SETTINGS);
        return List.copyOf(settings);
    }

    private static Setting words(String key, String title, String help, List<String> words) {
        return Setting.of(key, title, help, Kind.TEXT)
                .offering(words)
                .orElse("normal")
                .asLive();
    }

    private static Setting colour(String key, String title, String help, List<String> names) {
        return Setting.of(key, title, help, Kind.CHOICE).offering(names);
    }
}
