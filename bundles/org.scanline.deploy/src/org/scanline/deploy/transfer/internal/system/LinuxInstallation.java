package org.scanline.deploy.transfer.internal.system;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Installation;
import org.scanline.deploy.transfer.internal.Payload;
import org.scanline.deploy.transfer.internal.Phrases;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Sh;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.hardware.AdapterType;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.ScreenMapFormats;
import org.scanline.screenmap.Translation;

/** Linux: the font and keymap for both systemd and console-setup, kernel parameters, and the rest in rc.local. */
public final class LinuxInstallation implements Installation {
    private static final Phrases ONCE = Phrases.NONE
            .with(Setting.KEY_REPEAT, "fast", "kbdrate -s -d 250 -r 30")
            .with(Setting.KEY_REPEAT, "normal", "kbdrate -s -d 500 -r 10.9")
            .with(Setting.KEY_REPEAT, "slow", "kbdrate -s -d 1000 -r 2");

    private static final Phrases ON_EACH_SCREEN = Phrases.NONE
            .with("linux.num_lock", "true", "setleds -D +num")
            .with("linux.meta", "bit", "setmetamode metabit")
            .with(Setting.BELL, "quiet", "setterm --term linux --blength 0");

    /** For vt and wscons, which are previewed on Linux's frame buffer after an import. */
    static void describeStandIn(Shipment shipment) {
        if (shipment.configuration().driver().equals("linux")) {
            shipment.describe(Setting.ADAPTER, Setting.SIZE);
        } else {
            shipment.lose("driver = " + shipment.configuration().driver() + ": "
                    + shipment.target().title() + " has its own, so the machine will not behave as the preview does");
        }
    }

    @Override
    public String screens() {
        return "/dev/tty[1-6]";
    }

    @Override
    public String afterwards() {
        return "Then rebuild the initramfs (update-initramfs -u, mkinitcpio -P or dracut -f), so that a password"
                + " prompt at boot has the same keymap, and restart the machine.";
    }

    @Override
    public void write(Shipment shipment) throws FormatException {
        shipment.describe(Setting.SIZE, Setting.CHARSET);
        if (shipment.target() == TargetSystem.LINUX_VGA) {
            shipment.describe(Setting.ADAPTER);
        }
        shipment.take(Setting.ADAPTER);
        shipment.append(SettingsFile.VCONSOLE_CONF);
        shipment.append(SettingsFile.CONSOLE_SETUP);
        writeFont(shipment);
        writeEncoding(shipment);
        shipment.take(Setting.KEYMAP);
        if (shipment.setup().keymap().isPresent()) {
            String file = Payload.kmap(shipment, shipment.setup().keymap().get());
            shipment.assign(SettingsFile.VCONSOLE_CONF, "KEYMAP", file);
            shipment.assign(SettingsFile.KEYBOARD, "KMAP", file);
            shipment.commands().onTrial("loadkeys", file);
        }
        if (shipment.setup().palette().isPresent()) {
            String file = Payload.vtrgb(shipment, shipment.setup().palette().get());
            shipment.commands().onTrial("setvtrgb", file);
            shipment.advise("Ubuntu loads /etc/vtrgb over the kernel's colours. There, add the line 'setvtrgb " + file
                    + "' to /etc/rc.local too.");
        }
        KernelParameters.write(shipment);
        ONCE.write(shipment).forEach(command -> shipment.commands().once(command.split(" ")));
        ON_EACH_SCREEN.write(shipment).forEach(command -> shipment.commands().onEachScreen(command.split(" ")));
    }

    private static void writeFont(Shipment shipment) throws FormatException {
        Optional<BitmapFont> font = Payload.onlyFont(shipment);
        int height = shipment.cellHeight();
        // In text mode the font's height decides the number of rows.
        if (font.isEmpty() && height != AdapterType.VGA.bootMode().cellHeight()) {
            font = Optional.of(BuiltInFonts.cp437(height));
        }
        if (font.isPresent()) {
            String file = Payload.psf(shipment, font.get());
            shipment.assign(SettingsFile.VCONSOLE_CONF, "FONT", file);
            shipment.assign(SettingsFile.CONSOLE_SETUP, "FONT", file);
            shipment.commands().onTrial("setfont", file);
        }
    }

    private static void writeEncoding(Shipment shipment) throws FormatException {
        shipment.take(KernelParameters.ENCODING);
        shipment.take(Setting.SCREEN_MAP);
        Optional<CodePage> page = shipment.console().codePage();
        Optional<ScreenMap> map = shipment.setup().screenMap().or(() -> page.map(Translation::toUnicode));
        shipment.assign(
                SettingsFile.CONSOLE_SETUP,
                "CHARMAP",
                page.map(known -> known.name().toUpperCase(Locale.ROOT)).orElse("UTF-8"));
        if (map.isPresent()) {
            String file = shipment.add(".acm", ScreenMapFormats.ALL.byId("acm").orElseThrow(), map.get(), Options.NONE);
            shipment.assign(SettingsFile.VCONSOLE_CONF, "FONT_MAP", file);
            shipment.assign(SettingsFile.CONSOLE_SETUP, "CONSOLE_MAP", file);
            shipment.commands().onTrial("mapscrn", file);
        }
        if (page.isPresent()) {
            shipment.commands().onTrial("kbd_mode", "-a");
            shipment.commands().onTrial("printf", "\\033%%@\\033(K");
        }
    }

    @Override
    public void read(SystemFiles files, Draft draft) throws FormatException {
        LinuxFiles loaded = new LinuxFiles(files, draft);
        loaded.readConsoleSetup();
        loaded.readVconsole(files.assignments(SettingsFile.VCONSOLE_CONF));
        List<Statement> parameters = KernelParameters.in(files);
        loaded.readVconsole(parameters.stream()
                .filter(each -> each.name().startsWith("vconsole."))
                .toList());
        KernelParameters.read(parameters, draft);
        loaded.readPalette();
        for (Statement call : files.calls(
                "setfont", "loadkeys", "setvtrgb", "kbdrate", "setleds", "setmetamode", "setterm", "chvt")) {
            if (!loaded.readCall(call) && !ONCE.read(call, draft) && !ON_EACH_SCREEN.read(call, draft)) {
                draft.warn(call, "'" + Sh.command(call.words()) + "' is left out: a project has no setting for it");
            }
        }
        loaded.finish();
    }
}
