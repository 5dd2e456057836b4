package org.scanline.deploy.transfer.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Installation;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.formats.FormatException;

/** OpenBSD with wscons: the keymap in wsconsctl.conf, and the font in rc.local. */
public final class OpenBsdInstallation implements Installation {
    private static final String LAYOUT = "keyboard.encoding";
    private static final String MAP = "keyboard.map+";
    private static final String FONT = "display.font";

    @Override
    public String screens() {
        return "/dev/ttyC?";
    }

    @Override
    public void write(Shipment shipment) throws FormatException {
        shipment.append(SettingsFile.WSCONSCTL_CONF);
        Wscons.writeFont(shipment, Set.of("iso", "ibm")).ifPresent(font -> {
            shipment.commands().once(Wscons.loadCommand(font));
            shipment.commands().once("wsconsctl", FONT + "=" + font.name());
        });
        List<String> map = Wscons.mapLines(shipment);
        if (!map.isEmpty()) {
            set(shipment, LAYOUT, Wscons.BASE_LAYOUT);
            map.forEach(line -> set(shipment, MAP, line));
        }
    }

    private static void set(Shipment shipment, String variable, String value) {
        shipment.assign(SettingsFile.WSCONSCTL_CONF, variable, value);
        shipment.commands().onTrial("wsconsctl", variable + "=" + value);
    }

    @Override
    public void read(SystemFiles files, Draft draft) throws FormatException {
        List<Statement> settings = new ArrayList<>();
        files.statements(SettingsFile.KBDTYPE)
                .forEach(line -> settings.add(line.with(List.of(LAYOUT + "=" + line.name()))));
        settings.addAll(files.statements(SettingsFile.WSCONSCTL_CONF));
        files.calls("wsconsctl")
                .forEach(call -> call.arguments().forEach(word -> settings.add(call.with(List.of(word)))));
        settings.removeIf(setting -> !setting.isAssignment());
        readKeymap(settings, draft);

        List<Statement> loads = files.calls("wsfontload").stream()
                .filter(call -> !call.arguments().isEmpty())
                .toList();
        Optional<String> chosen = settings.stream()
                .filter(each -> each.name().equals(FONT))
                .map(Statement::value)
                .reduce((earlier, later) -> later);
        Optional<Statement> load = loads.stream()
                .filter(call -> call.option("-N").equals(chosen))
                .findFirst()
                .or(() -> loads.stream().findFirst());
        if (load.isPresent()) {
            Statement call = load.get();
            String file = call.words().get(call.words().size() - 1);
            Wscons.readFont(
                    call,
                    new Wscons.Font(
                            "",
                            call.option("-w").orElse(""),
                            call.option("-h").orElse(""),
                            call.option("-e").orElse(""),
                            file),
                    draft);
        }
    }

    private static void readKeymap(List<Statement> settings, Draft draft) {
        List<Statement> keyboard = settings.stream()
                .filter(each -> List.of(LAYOUT, MAP).contains(each.name()) && draft.isKnown(each))
                .toList();
        String layout = Wscons.BASE_LAYOUT;
        List<String> lines = new ArrayList<>();
        for (Statement setting : keyboard) {
            if (setting.name().equals(LAYOUT)) {
                layout = setting.value();
                lines.clear();
            } else {
                lines.add(setting.value());
            }
        }
        if (!keyboard.isEmpty()) {
            Wscons.readKeymap(keyboard.get(0), layout, lines, draft);
        }
    }
}
