package org.scanline.deploy.transfer.internal.system;

import java.util.List;
import java.util.Optional;
import org.scanline.console.Setting;
import org.scanline.console.Size;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Installation;
import org.scanline.deploy.transfer.internal.Payload;
import org.scanline.deploy.transfer.internal.Phrases;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Shelf;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.Coverage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.keymap.KeymapFormats;

/** FreeBSD with vt: the font and keymap in rc.conf, and the colours in loader.conf. */
public final class VtInstallation implements Installation {
    private static final Shelf FONTS = Shelf.of("/usr/share/vt/fonts /boot/fonts", ".fnt");
    private static final Shelf KEYMAPS = Shelf.of("/usr/share/vt/keymaps", ".kbd");
    private static final String COLOURS = "freebsd-vt";
    private static final String UNICODE = "utf-8";

    /** The bell has its words from the driver of the preview, which may be syscons or Linux's. */
    private static final Phrases RC_CONF = Phrases.NONE
            .with(Setting.KEY_REPEAT, "fast", "keyrate=fast")
            .with(Setting.KEY_REPEAT, "normal", "keyrate=normal")
            .with(Setting.KEY_REPEAT, "slow", "keyrate=slow")
            .with(Setting.BELL, "audible", "keybell=normal")
            .with(Setting.BELL, "quiet", "keybell=off")
            .with(Setting.BELL, "off", "keybell=off");

    @Override
    public String screens() {
        return "/dev/ttyv?";
    }

    @Override
    public String afterwards() {
        return "Then restart the machine. Colours change only at boot, and only on a frame buffer.";
    }

    @Override
    public void write(Shipment shipment) throws FormatException {
        LinuxInstallation.describeStandIn(shipment);
        shipment.take(Setting.CHARSET);
        shipment.append(SettingsFile.RC_CONF);
        shipment.assign(SettingsFile.LOADER_CONF, "kern.vty", "vt");
        shipment.append(
                SettingsFile.LOADER_CONF,
                Payload.paletteLines(shipment, COLOURS).toArray(String[]::new));
        shipment.take(Setting.KEYMAP);
        if (shipment.setup().keymap().isPresent()) {
            String file = shipment.add(
                    ".utf-8.kbd",
                    KeymapFormats.VT_KBD,
                    shipment.setup().keymap().get().repaired(),
                    Options.NONE);
            shipment.assign(SettingsFile.RC_CONF, "keymap", file);
            shipment.commands().onTrial("kbdcontrol", "-l", file);
        }
        Optional<BitmapFont> font = Payload.onlyFont(shipment);
        if (font.isPresent()) {
            String file = shipment.add(
                    "-" + Payload.size(font.get()) + ".fnt",
                    FontFormats.VFNT,
                    Coverage.withKnownCharacters(font.get()),
                    Options.NONE);
            shipment.assign(SettingsFile.RC_CONF, ScreenFlags.VARIABLE, "-f " + file);
            shipment.commands().onTrial("vidcontrol", "-f", file);
        }
        shipment.assign(SettingsFile.RC_CONF, RC_CONF);
    }

    @Override
    public void read(SystemFiles files, Draft draft) throws FormatException {
        files.variable(SettingsFile.RC_CONF, "keymap").ifPresent(keymap -> {
            draft.set(keymap, Setting.CHARSET, UNICODE);
            draft.find(keymap, keymap.value(), KEYMAPS, KeymapFormats.ALL, Options.NONE.with(Options.CHARSET, UNICODE))
                    .ifPresent(found -> draft.put(Setting.KEYMAP, found));
        });
        files.variable(SettingsFile.RC_CONF, ScreenFlags.VARIABLE)
                .filter(flags -> flags.computed() || flags.fields().contains("-f"))
                .map(flags -> flags.with(List.of("font=" + fontIn(flags.fields()))))
                .or(() -> files.variable(SettingsFile.RC_CONF, "font8x16"))
                .or(() -> files.variable(SettingsFile.LOADER_CONF, "screen.font"))
                .ifPresent(font -> draft.copy(font, Setting.FONT, font.value(), FONTS));
        files.assignments(SettingsFile.RC_CONF).forEach(variable -> RC_CONF.read(variable, draft));
        draft.putPalette(
                files.assignments(SettingsFile.LOADER_CONF).stream()
                        .filter(each -> each.name().startsWith("kern.vt.color."))
                        .toList(),
                COLOURS);
    }

    /** A size may stand between the option and its file. */
    private static String fontIn(List<String> words) {
        List<String> rest = words.subList(words.indexOf("-f") + 1, words.size());
        boolean sized = rest.size() > 1 && Size.parse(rest.get(0)).isPresent();
        return rest.stream().skip(sized ? 1 : 0).findFirst().orElse("");
    }
}
