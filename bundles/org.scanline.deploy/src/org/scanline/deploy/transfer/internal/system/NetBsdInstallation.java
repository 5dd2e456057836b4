package org.scanline.deploy.transfer.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Installation;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Shelf;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.keymap.KeymapFormats;

/** NetBSD: wscons.conf, whose lines are words separated by blanks. */
public final class NetBsdInstallation implements Installation {
    private static final Shelf KEYMAPS = Shelf.of("/usr/share/wscons/keymaps", "");
    private static final int SCREENS = 4;
    private static final int FONT_WORDS = 5;

    @Override
    public String screens() {
        return "/dev/ttyE?";
    }

    @Override
    public void write(Shipment shipment) throws FormatException {
        shipment.assign(SettingsFile.RC_CONF, "wscons", "YES");
        shipment.append(SettingsFile.WSCONS_CONF);
        Wscons.writeFont(shipment, Set.of("iso", "ibm", "iso2", "iso7", "koi8r"))
                .ifPresent(font -> {
                    add(shipment, "font", font.name(), font.width(), font.height(), font.encoding(), font.file());
                    IntStream.range(0, SCREENS)
                            .forEach(screen -> add(shipment, "setvar", "ttyE" + screen, "font", font.name()));
                    shipment.commands().onTrial(Wscons.loadCommand(font));
                    shipment.commands().onTrial("wsconsctl", "-dw", "font=" + font.name());
                });
        List<String> map = Wscons.mapLines(shipment);
        if (!map.isEmpty()) {
            add(shipment, "encoding", Wscons.BASE_LAYOUT);
            add(shipment, "mapfile", shipment.add(".map", (String.join("\n", map) + "\n").getBytes(UTF_8)));
            shipment.commands().onTrial("wsconsctl", "-w", "encoding=" + Wscons.BASE_LAYOUT);
            map.forEach(line -> shipment.commands().onTrial("wsconsctl", "-w", "map+=" + line));
        }
    }

    private static void add(Shipment shipment, String... words) {
        shipment.append(SettingsFile.WSCONS_CONF, String.join("\t", words));
    }

    @Override
    public void read(SystemFiles files, Draft draft) throws FormatException {
        Map<String, Statement> fonts = new LinkedHashMap<>();
        List<Statement> keyboard = new ArrayList<>();
        String chosen = "";
        for (Statement line : files.statements(SettingsFile.WSCONS_CONF)) {
            List<String> words = line.arguments();
            if (line.name().equals("font") && words.size() >= FONT_WORDS) {
                fonts.put(words.get(0), line);
            } else if (line.name().equals("setvar")
                    && words.size() > 2
                    && words.get(1).equals("font")) {
                chosen = words.get(2);
            } else if (line.name().equals("encoding") && !words.isEmpty()) {
                // Choosing a layout undoes the maps that were loaded before.
                keyboard.clear();
                keyboard.add(line);
            } else if (line.name().equals("mapfile") && !words.isEmpty()) {
                keyboard.add(line);
            }
        }
        Optional<Statement> font = Optional.ofNullable(fonts.get(chosen))
                .or(() -> fonts.values().stream().findFirst());
        if (font.isPresent()) {
            List<String> words = font.get().arguments();
            Wscons.readFont(
                    font.get(),
                    new Wscons.Font(words.get(0), words.get(1), words.get(2), words.get(3), words.get(4)),
                    draft);
        }
        readKeymap(keyboard, draft);
    }

    private static void readKeymap(List<Statement> keyboard, Draft draft) {
        String layout = Wscons.BASE_LAYOUT;
        List<String> lines = new ArrayList<>();
        for (Statement line : keyboard) {
            if (line.name().equals("encoding")) {
                layout = line.arguments().get(0);
            } else {
                draft.find(line, line.arguments().get(0), KEYMAPS, KeymapFormats.ALL, Options.NONE)
                        .ifPresent(map -> map.value().text().lines().forEach(lines::add));
            }
        }
        if (!keyboard.isEmpty()) {
            Wscons.readKeymap(keyboard.get(0), layout, lines, draft);
        }
    }
}
