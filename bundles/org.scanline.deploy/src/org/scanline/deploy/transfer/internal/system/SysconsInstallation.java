package org.scanline.deploy.transfer.internal.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Installation;
import org.scanline.deploy.transfer.internal.Payload;
import org.scanline.deploy.transfer.internal.Phrases;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Shelf;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.hardware.AdapterType;
import org.scanline.keymap.KeymapFormats;
import org.scanline.screenmap.Pages;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.ScreenMapFormats;

/** DragonFly, and FreeBSD with syscons: rc.conf, and the kernel's configuration. */
public final class SysconsInstallation implements Installation {
    static final Shelf FONTS = Shelf.of("/usr/share/syscons/fonts", ".fnt -8x16.fnt");
    static final Shelf SCREEN_MAPS = Shelf.of("/usr/share/syscons/scrnmaps", ".scm");

    private static final Shelf KEYMAPS = Shelf.of("/usr/share/syscons/keymaps", ".kbd");
    private static final String FLAGS_HINT = "hint.sc.0.flags";
    private static final Map<String, Integer> DRIVER_FLAGS =
            new TreeMap<>(Map.of("VESA800X600", 0x80, "AUTODETECT_KBD", 0x100));

    private static final Phrases RC_CONF = Phrases.NONE
            .with(Setting.KEY_REPEAT, "keyrate=")
            .with(Setting.BELL, "keybell=")
            .with(Setting.CURSOR, "cursor=")
            .with(Setting.BLANK_TIME, "0", "blanktime=NO")
            .with(Setting.BLANK_TIME, "0", "blanktime=off")
            .with(Setting.BLANK_TIME, "blanktime=")
            .with(Setting.SAVER, "none", "saver=NO")
            .with(Setting.SAVER, "saver=")
            .with(Setting.MOUSE, "true", "moused_enable=YES")
            .with(Setting.MOUSE, "false", "moused_enable=NO");

    /** An export says these in other ways. */
    private static final Phrases ONLY_READ = Phrases.NONE
            .with(Setting.HISTORY, "vidhistory=")
            .with(Setting.OPTIONS + "SC_MOUSE_CHAR", "mousechar_start=");

    private static final Phrases SYSCTL = Phrases.NONE.with("syscons.panic_key", "true", "machdep.enable_panic_key=1");

    private static final Phrases TRIAL = Phrases.NONE
            .with(Setting.KEY_REPEAT, "kbdcontrol -r ")
            .with(Setting.BELL, "kbdcontrol -b ")
            .with(Setting.CURSOR, "vidcontrol -c ");

    @Override
    public String screens() {
        return "/dev/ttyv?";
    }

    @Override
    public void write(Shipment shipment) throws FormatException {
        shipment.describe(Setting.ADAPTER, Setting.CHARSET);
        shipment.append(SettingsFile.RC_CONF);
        if (shipment.target() == TargetSystem.FREEBSD_SC) {
            shipment.assign(SettingsFile.LOADER_CONF, "kern.vty", "sc");
        }
        shipment.take(Setting.KEYMAP);
        if (shipment.setup().keymap().isPresent()) {
            load(
                    shipment,
                    "keymap",
                    Payload.kbd(shipment, shipment.setup().keymap().get()),
                    "kbdcontrol -l");
        }
        Map<Integer, String> fonts = writeFonts(shipment);
        shipment.assign(SettingsFile.RC_CONF, RC_CONF);
        TRIAL.write(shipment).forEach(command -> shipment.commands().onTrial(command.split(" ", 3)));
        ScreenFlags.write(shipment, fonts);
        SYSCTL.write(shipment).forEach(line -> shipment.append(SettingsFile.SYSCTL_CONF, line));
        KernelConfiguration.write(shipment, DRIVER_FLAGS.keySet());
        writeDriverFlags(shipment);
    }

    /** Returns the installed fonts by their heights. */
    private static Map<Integer, String> writeFonts(Shipment shipment) throws FormatException {
        CodePage text = Payload.codePage(shipment);
        Map<Integer, BitmapFont> fonts = Payload.byHeight(shipment, Setting.FONT);
        Optional<ScreenMap> map = shipment.setup().screenMap();
        // Behind a screen map the preview's built-in font is the adapter's own.
        CodePage page = map.isPresent() ? CodePage.CP437 : text;
        if (needsBuiltInFont(shipment, page)) {
            fonts.putIfAbsent(shipment.cellHeight(), BuiltInFonts.of(page, shipment.cellHeight()));
        }
        Map<Integer, String> installed = new HashMap<>();
        for (BitmapFont font : fonts.values()) {
            BitmapFont slots =
                    map.isPresent() ? Payload.inSlotOrder(shipment, font) : Payload.inOrderOf(shipment, page, font);
            String file = Payload.raw(shipment, slots, "");
            installed.put(font.height(), file);
            load(shipment, "font" + Payload.size(font), file, "vidcontrol -f " + Payload.size(font));
        }
        shipment.take(Setting.SCREEN_MAP);
        if (map.isPresent()) {
            CodePage glyphs = map.get().isUnicode()
                    ? page
                    : Pages.guess(shipment.take(Setting.SCREEN_MAP)).font();
            load(shipment, "scrnmap", Payload.scm(shipment, map.get(), new Pages(text, glyphs)), "vidcontrol -l");
        }
        return installed;
    }

    /** At boot the driver has only the adapter's own font, of one height. */
    private static boolean needsBuiltInFont(Shipment shipment, CodePage page) {
        Configuration configuration = shipment.configuration();
        AdapterType adapter = configuration.adapter();
        return adapter.fontSlots() > 0
                && !configuration.flag(Setting.OPTIONS + "SC_NO_FONT_LOADING")
                && !configuration.isSet(Setting.OPTIONS + "SC_DFLT_FONT")
                && (page != CodePage.CP437
                        || shipment.cellHeight() != adapter.bootMode().cellHeight());
    }

    private static void load(Shipment shipment, String variable, String file, String command) {
        shipment.assign(SettingsFile.RC_CONF, variable, file);
        shipment.commands().onTrial((command + " " + file).split(" "));
    }

    private static void writeDriverFlags(Shipment shipment) {
        int flags = DRIVER_FLAGS.entrySet().stream()
                .filter(flag -> Boolean.parseBoolean(shipment.take(Setting.OPTIONS + flag.getKey())))
                .mapToInt(Map.Entry::getValue)
                .sum();
        String hex = "0x" + Integer.toHexString(flags);
        if (flags != 0 && shipment.target() == TargetSystem.FREEBSD_SC) {
            shipment.assign(SettingsFile.LOADER_CONF, FLAGS_HINT, hex);
        } else if (flags != 0) {
            shipment.append(
                    SettingsFile.KERNEL,
                    "# Give the present line for sc0 these flags:",
                    "device\tsc0 at isa? flags " + hex);
        }
    }

    @Override
    public void read(SystemFiles files, Draft draft) {
        KernelConfiguration.read(files, draft);
        readDriverFlags(files, draft);
        for (Statement variable : files.assignments(SettingsFile.RC_CONF)) {
            boolean off = files.variable(SettingsFile.RC_CONF, variable.name()).isEmpty();
            if (!off) {
                readVariable(variable, draft);
            } else if (variable.name().equals("blanktime")) {
                draft.set(variable, Setting.BLANK_TIME, "0");
            }
        }
        files.variable(SettingsFile.RC_CONF, ScreenFlags.VARIABLE).ifPresent(flags -> ScreenFlags.read(flags, draft));
        files.variable(SettingsFile.RC_CONF, "keychange").ifPresent(pairs -> readFunctionKeys(pairs, draft));
        files.variable(SettingsFile.RC_CONF, "allscreens_kbdflags")
                .ifPresent(flags ->
                        draft.addStartup(flags.with(Stream.concat(Stream.of("kbdcontrol"), flags.fields().stream())
                                .toList())));
        files.assignments(SettingsFile.SYSCTL_CONF).forEach(variable -> SYSCTL.read(variable, draft));
        for (Statement call : files.calls("kbdcontrol")) {
            draft.addStartup(draft.withFileCopied(call, "-l", KeymapFormats.ALL, KEYMAPS));
        }
        for (Statement call : files.calls("vidcontrol")) {
            Statement mapped = draft.withFileCopied(call, "-l", ScreenMapFormats.ALL, SCREEN_MAPS);
            draft.addStartup(draft.withFileCopied(mapped, "-f", FontFormats.ALL, FONTS));
        }
    }

    private static void readVariable(Statement variable, Draft draft) {
        String value = variable.value().strip();
        switch (variable.name()) {
            case "keymap" -> draft.copy(variable, Setting.KEYMAP, value, KEYMAPS);
            case "scrnmap" -> draft.copy(variable, Setting.SCREEN_MAP, value, SCREEN_MAPS);
            case "font8x16", "font8x14", "font8x8" -> draft.copy(variable, Setting.FONT, value, FONTS);
            default -> {
                if (!RC_CONF.read(variable, draft)) {
                    ONLY_READ.read(variable, draft);
                }
            }
        }
    }

    private static void readFunctionKeys(Statement pairs, Draft draft) {
        List<String> words = pairs.fields();
        for (int at = 0; at + 1 < words.size(); at += 2) {
            draft.addStartup(pairs.with(List.of("kbdcontrol", "-f", words.get(at), words.get(at + 1))));
        }
    }

    private static void readDriverFlags(SystemFiles files, Draft draft) {
        Stream<Statement> lines = files.statements(SettingsFile.KERNEL).stream()
                .filter(line -> line.words().contains("sc0"));
        Stream.concat(files.variable(SettingsFile.LOADER_CONF, FLAGS_HINT).stream(), lines)
                .forEach(line -> {
                    String value = line.isAssignment()
                            ? line.value()
                            : line.option("flags").orElse("");
                    int flags = value.matches("0x\\p{XDigit}{1,7}|[1-9]\\d{0,7}") ? Integer.decode(value) : 0;
                    DRIVER_FLAGS.forEach((name, bit) -> {
                        if ((flags & bit) != 0) {
                            draft.set(line, Setting.OPTIONS + name, "true");
                        }
                    });
                });
    }
}
