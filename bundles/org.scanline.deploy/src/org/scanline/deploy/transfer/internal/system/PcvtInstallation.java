package org.scanline.deploy.transfer.internal.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scanline.console.Setting;
import org.scanline.console.Size;
import org.scanline.deploy.transfer.internal.Commands;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Installation;
import org.scanline.deploy.transfer.internal.Payload;
import org.scanline.deploy.transfer.internal.Phrases;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Shelf;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;

/** OpenBSD with pcvt: calls of its tools in rc.local, an entry for the keycap database, and the kernel's configuration. */
public final class PcvtInstallation implements Installation {
    private static final String MODE = "pcvt.mode";
    private static final String TRADITIONAL = "traditional";
    private static final String COLOURS = "scon";

    /** A font that adds rows leaves the scrolling region at 25. The cursor is saved, because setting it moves that. */
    private static final String FULL_MARGINS = "\\0337\\033[r\\0338";

    private static final Phrases ONCE = Phrases.NONE
            .with(Setting.BLANK_TIME, "scon -t ")
            .with("pcvt.scrollback_pages", "scon -b ")
            .with(Setting.KEY_REPEAT, "fast", "kcon -d 0 -r 0")
            .with(Setting.KEY_REPEAT, "slow", "kcon -d 3 -r 20")
            .with(Setting.KEY_REPEAT, "off", "kcon -t -");

    private static final Phrases ON_EACH_SCREEN =
            Phrases.NONE.with(MODE, "hpvt", "scon -H").with("pcvt.force24", "true", "scon -f on");

    private static final Phrases SYSCTL = Phrases.NONE.with("pcvt.kbdreset", "true", "machdep.kbdreset=1");

    @Override
    public String screens() {
        return "/dev/ttyC?";
    }

    @Override
    public void write(Shipment shipment) throws FormatException {
        Commands commands = shipment.commands();
        shipment.describe(Setting.ADAPTER, Setting.CHARSET, "pcvt.chipset");
        shipment.append(SettingsFile.RC_LOCAL);
        boolean loadsFonts = PcvtFonts.write(shipment);
        writeKeymap(shipment);
        ONCE.write(shipment).forEach(command -> commands.once(command.split(" ")));
        writeSizeAndMode(shipment, loadsFonts);
        writeCursor(shipment);
        Payload.paletteLines(shipment, COLOURS).forEach(command -> commands.onEachScreen(command.split(" ")));
        PcvtFonts.writeSoftFont(shipment);
        SYSCTL.write(shipment).forEach(line -> shipment.append(SettingsFile.SYSCTL_CONF, line));
        KernelConfiguration.write(shipment, Set.of());
    }

    private static void writeKeymap(Shipment shipment) throws FormatException {
        shipment.take(Setting.KEYMAP);

        if (shipment.setup().keymap().isEmpty()) {
            return;
        }
        Keymap keymap = shipment.setup().keymap().get().repaired();
        // The first entry of a name wins, so it must be none of the system's.
        String entry = "scanline-" + shipment.name();
        Options options = Payload.charset(Payload.codePageFor(shipment, keymap, KeymapSystem.PCVT))
                .with(KeymapFormats.ENTRY, entry);
        byte[] text = shipment.convert("keymap", report -> KeymapFormats.KEYCAP.write(keymap, options, report));
        shipment.append(SettingsFile.KEYCAP, new String(text, ISO_8859_1).stripTrailing());
        shipment.commands().once("kcon", "-m", entry);
    }

    /**
     * Setting a size ends traditional mode on all screens, and {@code scon -o} brings it back only at 25 rows. Above that
     * the font in slot 0 has to give the rows.
     */
    private static void writeSizeAndMode(Shipment shipment, boolean loadsFonts) {
        Commands commands = shipment.commands();
        shipment.take(Setting.SIZE);
        Size size = shipment.configuration().size();
        boolean traditional = shipment.take(MODE).equals(TRADITIONAL);
        if (traditional && size.rows() != Size.STANDARD.rows()) {
            writeColumns(commands, size);
            commands.onEachScreen("printf", FULL_MARGINS);
            return;
        }
        List<String> others = ON_EACH_SCREEN.write(shipment);
        if (traditional && size.equals(Size.STANDARD) && !loadsFonts && others.isEmpty()) {
            return;
        }
        commands.onEachScreen("scon", "-s", "" + size.rows());
        writeColumns(commands, size);
        others.forEach(command -> commands.onEachScreen(command.split(" ")));
        if (traditional) {
            commands.once("scon", "-o");
        }
    }

    private static void writeColumns(Commands commands, Size size) {
        if (size.columns() != Size.STANDARD.columns()) {
            commands.onEachScreen("scon", "-1");
        }
    }

    private static void writeCursor(Shipment shipment) {
        String shape = shipment.take(Setting.CURSOR);
        int height = shipment.cellHeight();
        int base = height >= 14 ? height - 2 : height - 1;
        if (shape.equals("block")) {
            shipment.commands().onEachScreen("cursor", "-s", "0", "-e", "" + (height - 1));
        } else if (shape.equals("underline")) {
            shipment.commands().onEachScreen("cursor", "-s", "" + (base - 1), "-e", "" + base);
        }
    }

    @Override
    public void read(SystemFiles files, Draft draft) throws FormatException {
        KernelConfiguration.read(files, draft);
        files.assignments(SettingsFile.SYSCTL_CONF).forEach(variable -> SYSCTL.read(variable, draft));
        PcvtFonts.read(files, draft);
        List<Statement> palette = new ArrayList<>();
        for (Statement given : files.calls("scon", "kcon", "cursor", "mcon")) {
            Statement call = given.name().equals("kcon") ? given : withoutDevice(given);
            if (call.name().equals("kcon") && call.option("-m").isPresent()) {
                readKeymap(call, files, draft);
            } else if (isForOneScreen(given, files)) {
                draft.addStartup(given);
            } else if (call.name().equals("scon") && call.option("-p").isPresent()) {
                palette.add(call);
            } else if (call.name().equals("cursor")) {
                draft.set(call, Setting.CURSOR, call.option("-s").orElse("").equals("0") ? "block" : "underline");
            } else if (!ONCE.read(call, draft) && !ON_EACH_SCREEN.read(call, draft) && !readScon(call, draft)) {
                draft.addStartup(call);
            }
        }
        draft.putPalette(palette, COLOURS);
    }

    /** Other scripts name each screen in turn with {@code -d}, but an export has that only from a startup command. */
    private static boolean isForOneScreen(Statement call, SystemFiles files) {
        boolean named = call.option("-d")
                .filter(device -> device.matches("/dev/ttyC\\p{XDigit}"))
                .isPresent();
        return call.isOnOneScreen() || named && !files.description().isEmpty();
    }

    /** A project has the same settings on every screen. */
    private static Statement withoutDevice(Statement call) {
        List<String> words = new ArrayList<>(call.words());
        int at = words.indexOf("-d");
        if (at > 0) {
            words.subList(at, Math.min(at + 2, words.size())).clear();
        }
        words.removeIf(word -> word.startsWith("-d"));
        return call.with(words);
    }

    private static boolean readScon(Statement call, Draft draft) {
        if (!call.name().equals("scon")) {
            return false;
        }
        List<String> flags = call.arguments();
        Size size = Size.parse(draft.configuration().written(Setting.SIZE)).orElse(Size.STANDARD);
        if (flags.contains("-o")) {
            draft.set(call, MODE, draft.configuration().get(MODE).equals(TRADITIONAL) ? "vt220" : TRADITIONAL);
        } else if (flags.contains("-1") || flags.contains("-8")) {
            draft.set(call, Setting.SIZE, (flags.contains("-1") ? "132x" : "80x") + size.rows());
        } else if (Stream.of("-s", "-f", "-H", "-V")
                .anyMatch(flag -> flags.stream().anyMatch(word -> word.startsWith(flag)))) {
            call.option("-s").ifPresent(rows -> draft.set(call, Setting.SIZE, size.columns() + "x" + rows));
            call.option("-f").ifPresent(state -> draft.set(call, "pcvt.force24", Boolean.toString(state.equals("on"))));
            boolean plain = flags.contains("-V")
                    || call.option("-s").isPresent()
                            && draft.configuration().get(MODE).equals(TRADITIONAL);
            draft.set(call, MODE, flags.contains("-H") ? "hpvt" : plain ? "vt220" : "");
        } else {
            return flags.isEmpty();
        }
        return true;
    }

    private static void readKeymap(Statement call, SystemFiles files, Draft draft) {
        String entry = call.option("-m").orElseThrow();
        Options options = Options.NONE.with(KeymapFormats.ENTRY, entry);
        Optional<Draft.Found<Keymap>> found = files.paths(SettingsFile.KEYCAP).isEmpty()
                ? draft.find(call, "keycap", Shelf.of("/usr/share/misc", ".pcvt .src"), KeymapFormats.ALL, options)
                : draft.read(call, files.paths(SettingsFile.KEYCAP).get(0), KeymapFormats.ALL, options);
        if (found.isPresent()) {
            draft.put(Setting.KEYMAP, found.get());
            draft.set(call, Setting.KEYMAP_ENTRY, entry);
        }
    }
}
