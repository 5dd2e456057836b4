package org.scanline.deploy.transfer.internal.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.IoctlException;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.syscons.ModeInfo;
import org.scanline.console.syscons.SysconsDevice;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Sh;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.formats.FormatException;

/** The arguments of the vidcontrol that syscons runs on each screen: history, colours and video mode. */
final class ScreenFlags {
    static final String VARIABLE = "allscreens_flags";

    private static final String PIXEL_MODE = Setting.OPTIONS + "SC_PIXEL_MODE";

    /** The names that DragonFly and FreeBSD share. Any other mode goes by its number. */
    private static final Map<Integer, String> MODES =
            Map.of(24, "80x25", 30, "80x50", 32, "80x30", 34, "80x60", 258, "VESA_800x600");

    private static final Map<String, String> KEYS = Map.of(
            "-b", Setting.BORDER, "-c", Setting.CURSOR, "-h", Setting.HISTORY, "-M", Setting.OPTIONS + "SC_MOUSE_CHAR");

    private ScreenFlags() {}

    static void write(Shipment shipment, Map<Integer, String> fonts) {
        List<String> words = new ArrayList<>();
        for (String flag : List.of("-h", "-b")) {
            String value = shipment.take(KEYS.getOrDefault(flag, ""));
            if (!value.isEmpty()) {
                words.addAll(List.of(flag, value));
            }
        }
        List<String> reverse = pair(shipment, Setting.REVERSE_FOREGROUND, Setting.REVERSE_BACKGROUND, "black", "white");
        if (!reverse.isEmpty()) {
            words.add("-r");
            words.addAll(reverse);
        }
        List<String> normal = pair(shipment, Setting.FOREGROUND, Setting.BACKGROUND, "white", "black");
        shipment.take(Setting.SIZE);
        // vidcontrol takes its first operand for a mode, so colours need one in front.
        if (!normal.isEmpty()
                || !shipment.configuration().size().equals(Size.STANDARD)
                || hasOtherFontThanAtBoot(shipment)) {
            words.addAll(mode(shipment, fonts));
            words.addAll(normal);
        }
        if (!words.isEmpty()) {
            shipment.assign(SettingsFile.RC_CONF, VARIABLE, String.join(" ", words));
            words.add(0, "vidcontrol");
            shipment.commands().onTrial(words.toArray(String[]::new));
        }
    }

    private static boolean hasOtherFontThanAtBoot(Shipment shipment) {
        return shipment.cellHeight()
                != shipment.configuration().adapter().bootMode().cellHeight();
    }

    private static List<String> pair(
            Shipment shipment, String textKey, String groundKey, String usualText, String usualGround) {
        String text = shipment.take(textKey);
        String ground = shipment.take(groundKey);
        return (text + ground).isEmpty()
                ? List.of()
                : List.of(text.isEmpty() ? usualText : text, ground.isEmpty() ? usualGround : ground);
    }

    private static List<String> mode(Shipment shipment, Map<Integer, String> fonts) {
        ModeInfo mode = modeOf(shipment.console());
        List<String> words = new ArrayList<>();
        if (mode.isGraphics()) {
            if (!shipment.configuration().isSet(PIXEL_MODE)) {
                shipment.append(SettingsFile.KERNEL, "options\tSC_PIXEL_MODE");
            }
            // Raster text takes its height from the font of the same command.
            Optional.ofNullable(fonts.get(shipment.cellHeight()))
                    .ifPresent(file -> words.addAll(List.of("-f", "8x" + shipment.cellHeight(), file)));
            words.addAll(List.of("-g", shipment.configuration().size().toString()));
        }
        words.add(MODES.getOrDefault(mode.number(), "MODE_" + mode.number()));
        return words;
    }

    private static ModeInfo modeOf(Console console) {
        try {
            return console.ioctl(
                    SysconsDevice.class,
                    0,
                    device -> device.video().modeInfo(device.video().mode()));
        } catch (IoctlException e) {
            throw new IllegalStateException("syscons does not know the mode that it is in", e);
        }
    }

    static void read(Statement flags, Draft draft) {
        if (!draft.isKnown(flags)) {
            return;
        }
        Deque<String> words = new ArrayDeque<>(flags.fields());
        Optional<String> geometry = Optional.empty();
        while (!words.isEmpty() && words.element().startsWith("-")) {
            String flag = words.remove();
            if (flag.equals("-g")) {
                geometry = Optional.of(next(words));
            } else {
                readFlag(flag, words, flags, draft);
            }
        }
        if (!words.isEmpty() && !isColour(words.element(), draft)) {
            readMode(words.remove(), geometry, flags, draft);
        }
        draft.set(flags, Setting.FOREGROUND, next(words));
        draft.set(flags, Setting.BACKGROUND, next(words));
    }

    private static void readFlag(String flag, Deque<String> words, Statement flags, Draft draft) {
        switch (flag) {
            case "-b", "-c", "-h", "-M" -> draft.set(flags, KEYS.getOrDefault(flag, ""), next(words));
            case "-m" ->
                draft.set(flags, Setting.MOUSE, Boolean.toString(next(words).equals("on")));
            case "-t" -> draft.set(flags, Setting.BLANK_TIME, next(words).replace("off", "0"));
            case "-l" -> draft.copy(flags, Setting.SCREEN_MAP, next(words), SysconsInstallation.SCREEN_MAPS);
            case "-f" -> {
                String first = next(words);
                draft.copy(
                        flags,
                        Setting.FONT,
                        Size.parse(first).isPresent() ? next(words) : first,
                        SysconsInstallation.FONTS);
            }
            case "-r" -> {
                draft.set(flags, Setting.REVERSE_FOREGROUND, next(words));
                if (!words.isEmpty() && isColour(words.element(), draft)) {
                    draft.set(flags, Setting.REVERSE_BACKGROUND, next(words));
                }
            }
            case "-s", "-S", "-i", "-T" -> draft.warn(flags, "'" + flag + " " + next(words) + "' is left out");
            default -> draft.warn(flags, "'" + flag + "' is left out");
        }
    }

    /** The model of vidcontrol knows the names and numbers of the modes. */
    private static void readMode(String mode, Optional<String> geometry, Statement flags, Draft draft) {
        try {
            Configuration machine = Configuration.DEFAULT
                    .with(Setting.ADAPTER, draft.configuration().adapter().id())
                    .with(PIXEL_MODE, "true");
            Console console = Console.powerOn(Setup.of(machine));
            if (console.run(0, Sh.command(List.of("vidcontrol", mode))).status() == 0) {
                draft.set(
                        flags,
                        Setting.SIZE,
                        geometry.filter(given -> modeOf(console).isGraphics())
                                .orElse(console.size(0).toString()));
            } else {
                draft.warn(flags, "the video mode '" + mode + "' is left out: the modelled adapter lacks it");
            }
        } catch (FormatException e) {
            draft.warn(flags, e.diagnostic().message());
        }
    }

    private static boolean isColour(String word, Draft draft) {
        return draft.configuration()
                .setting(Setting.FOREGROUND)
                .orElseThrow()
                .choices()
                .contains(word);
    }

    private static String next(Deque<String> words) {
        return words.isEmpty() ? "" : words.remove();
    }
}
