package org.scanline.deploy.transfer.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Payload;
import org.scanline.deploy.transfer.internal.Phrases;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.formats.FormatException;

/** What Linux takes on its command line: palette, colours, cursor, blanking, encoding and text mode. */
final class KernelParameters {
    static final String ENCODING = "linux.encoding";

    private static final String COLOURS = "linux-cmdline";
    private static final String ATTRIBUTE = "vt.color";

    /** In the order of an attribute's nibbles. */
    private static final List<String> COLOUR_NAMES =
            List.of("black", "blue", "green", "cyan", "red", "magenta", "brown", "white");

    private static final Phrases PHRASES = Phrases.NONE
            .with(Setting.BLANK_TIME, "consoleblank=")
            .with(Setting.CURSOR, "none", "vt.cur_default=1")
            .with(Setting.CURSOR, "none", "vt.global_cursor_default=0")
            .with(Setting.CURSOR, "underline", "vt.cur_default=2")
            .with(Setting.CURSOR, "third", "vt.cur_default=3")
            .with(Setting.CURSOR, "half", "vt.cur_default=4")
            .with(Setting.CURSOR, "two-thirds", "vt.cur_default=5")
            .with(Setting.CURSOR, "block", "vt.cur_default=6");

    /** The text modes that do not have the usual 400 scan lines; in those the font alone decides. */
    private static final Phrases TEXT_MODES = Phrases.NONE
            .with(Setting.SIZE, "80x43", "vga=0x0f02")
            .with(Setting.SIZE, "80x30", "vga=0x0f05")
            .with(Setting.SIZE, "80x34", "vga=0x0f06")
            .with(Setting.SIZE, "80x60", "vga=0x0f07");

    private KernelParameters() {}

    static void write(Shipment shipment) throws FormatException {
        List<String> words = new ArrayList<>(Payload.paletteLines(shipment, COLOURS));
        words.addAll(PHRASES.write(shipment));
        if (shipment.target() == TargetSystem.LINUX_VGA) {
            words.addAll(TEXT_MODES.write(shipment));
        }
        String text = shipment.take(Setting.FOREGROUND);
        String ground = shipment.take(Setting.BACKGROUND);
        if (!text.equals("white") || !ground.equals("black")) {
            words.add("%s=0x%x%x".formatted(ATTRIBUTE, COLOUR_NAMES.indexOf(ground), COLOUR_NAMES.indexOf(text)));
        }
        if (shipment.console().codePage().isPresent()) {
            words.add("vt.default_utf8=0");
        }
        words.forEach(word -> shipment.append(SettingsFile.CMDLINE, word));
    }

    /** The parameters of a command line, or of GRUB's settings for one, with the hyphens that the kernel reads as underscores. */
    static List<Statement> in(SystemFiles files) {
        Stream<Statement> grub = files.assignments(SettingsFile.CMDLINE).stream()
                .filter(each -> each.name().startsWith("GRUB_CMDLINE_LINUX"))
                .map(each -> each.with(each.fields()));
        Stream<Statement> plain = files.statements(SettingsFile.CMDLINE).stream()
                .filter(each -> !each.name().startsWith("GRUB_"));
        // A line is all parameters, so its words count whether or not another part of it is computed.
        return Stream.concat(plain, grub)
                .flatMap(line -> line.words().stream().map(word -> Statement.of(line.file(), line.line(), word)))
                .filter(Statement::isAssignment)
                .map(each -> each.with(List.of(each.name().replace('-', '_') + "=" + each.value())))
                .toList();
    }

    static void read(List<Statement> parameters, Draft draft) throws FormatException {
        for (Statement parameter : parameters) {
            PHRASES.read(parameter, draft);
            if (draft.configuration().adapter().isVga()) {
                TEXT_MODES.read(parameter, draft);
            }
            if (parameter.name().equals(ATTRIBUTE) && parameter.value().matches("0x\\p{XDigit}{1,2}|[1-9]\\d{0,2}")) {
                int attribute = Integer.decode(parameter.value());
                draft.set(parameter, Setting.FOREGROUND, COLOUR_NAMES.get(attribute & 7));
                draft.set(parameter, Setting.BACKGROUND, COLOUR_NAMES.get(attribute >> 4 & 7));
            } else if (parameter.name().equals("vt.default_utf8")) {
                draft.set(parameter, ENCODING, parameter.value().equals("0") ? "8-bit" : "utf-8");
            }
        }
        draft.putPalette(
                parameters.stream()
                        .filter(each -> each.name().matches("vt\\.default_(red|grn|blu)"))
                        .toList(),
                COLOURS);
    }
}
