package org.scanline.deploy.transfer.internal.system;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Payload;
import org.scanline.deploy.transfer.internal.Phrases;
import org.scanline.deploy.transfer.internal.Shelf;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.SoftFonts;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.hardware.AdapterType;

/** pcvt's fonts: a low one for each height in an even slot with its high one in the next, and a soft font. */
final class PcvtFonts {
    private static final String HIGH = "pcvt.high_font";
    private static final String SOFT = "pcvt.soft_font";
    private static final String SOFT_SET = "pcvt.soft_set";
    private static final String SOFT_SUFFIX = ".dld";
    private static final Shelf SHELF = Shelf.of("/usr/share/misc/pcvtfonts", "");
    private static final Pattern STOCK = Pattern.compile(".*vt220([lh])\\.8(08|1\\d|20)");

    private static final int EGA_LINES = 350;
    private static final int VGA_LINES = 400;
    private static final List<Integer> EGA_ROWS = List.of(43, 35);
    private static final List<Integer> VGA_ROWS = List.of(50, 40, 28);

    /** The soft font as G0, or as G2, in the notation of printf. */
    private static final String AS_LOWER = new String(SoftFonts.select(), US_ASCII).replace("\033", "\\033");

    private static final Phrases DESIGNATION = Phrases.NONE
            .with(SOFT_SET, "lower", "printf " + AS_LOWER)
            .with(SOFT_SET, "upper", "printf " + AS_LOWER.replace('(', '*'));

    private PcvtFonts() {}

    /** Tells whether any font is loaded. */
    static boolean write(Shipment shipment) throws FormatException {
        AdapterType adapter = shipment.configuration().adapter();
        Map<Integer, BitmapFont> low = Payload.byHeight(shipment, Setting.FONT);
        Map<Integer, BitmapFont> high = Payload.byHeight(shipment, HIGH);
        boolean paired = !shipment.take(HIGH).equals("none")
                || !shipment.setup().fonts(SOFT).isEmpty();
        // The size to start in needs slot 0, from which bold text is drawn.
        Set<Integer> heights = new LinkedHashSet<>(List.of(heightAtBoot(shipment)));
        heights.addAll(low.keySet());
        heights.addAll(high.keySet());
        // The VT220's character sets expect code page 437 in the low font.
        CodePage page = shipment.take("pcvt.mode").equals("traditional") ? Payload.codePage(shipment) : CodePage.CP437;
        int slot = 0;
        for (int height : heights) {
            boolean builtIn = BuiltInFonts.HEIGHTS.contains(height);
            if (slot >= adapter.fontSlots()) {
                if (low.containsKey(height) || high.containsKey(height)) {
                    shipment.lose("the 8x" + height + " font: the adapter has no slot left");
                }
                continue;
            }
            BitmapFont first = low.get(height);
            if (first != null) {
                load(shipment, slot, Payload.inOrderOf(shipment, page, first), "-low");
            } else if (builtIn && shipment.recodes() && page != CodePage.CP437) {
                load(shipment, slot, Payload.bare(BuiltInFonts.of(page, height), Optional.of(page)), "-low");
            } else if (builtIn && (paired || height != adapter.bootMode().cellHeight())) {
                load(shipment, slot, Payload.inSlotOrder(shipment, BuiltInFonts.pcvtLow(height)), "-low");
            }
            BitmapFont second = high.get(height);
            if (second != null) {
                load(shipment, slot + 1, Payload.inSlotOrder(shipment, second), "-high");
            } else if (builtIn && paired) {
                load(shipment, slot + 1, Payload.bare(BuiltInFonts.pcvtHigh(height), Optional.empty()), "-high");
            }
            slot += paired || slot == 0 || adapter.isVga() ? 2 : 1;
        }
        return shipment.hasFiles();
    }

    /** A startup command may go on to give the front screen another size. */
    private static int heightAtBoot(Shipment shipment) throws FormatException {
        Setup setup = shipment.console().setup();
        return Console.powerOn(setup.withConfiguration(setup.configuration().without(Setting.STARTUP)))
                .inspect((adapter, keyboard) -> adapter.mode().cellHeight());
    }

    private static void load(Shipment shipment, int slot, BitmapFont font, String role) throws FormatException {
        List<String> words =
                new ArrayList<>(List.of("loadfont", "-c", "" + slot, "-f", Payload.raw(shipment, font, role)));
        if (shipment.configuration().adapter().isEga()) {
            words.addAll(List.of("-s", "" + EGA_LINES));
        }
        shipment.commands().once(words.toArray(String[]::new));
    }

    static void writeSoftFont(Shipment shipment) {
        shipment.take(SOFT);
        String set = shipment.take(SOFT_SET);
        for (BitmapFont font : shipment.setup().fonts(SOFT)) {
            shipment.commands().onEachScreen("cat", shipment.add(SOFT_SUFFIX, SoftFonts.download(font)));
            if (!set.equals("none")) {
                shipment.commands().onEachScreen("printf", set.equals("lower") ? AS_LOWER : AS_LOWER.replace('(', '*'));
            }
        }
    }

    static void read(SystemFiles files, Draft draft) {
        SortedMap<String, Statement> slots = new TreeMap<>();
        for (Statement call : files.calls("loadfont")) {
            call.option("-c").filter(slot -> call.option("-f").isPresent()).ifPresent(slot -> slots.put(slot, call));
        }
        Set<Integer> heights = new HashSet<>();
        for (Statement call : slots.values()) {
            String name = call.option("-f").orElseThrow();
            Matcher stock = STOCK.matcher(name);
            if (stock.matches() && files.find(call, name, SHELF).isEmpty()) {
                draft.warn(call, "cannot find '" + name + "'; the built-in font stands in for it");
                readRows(call, Integer.parseInt(stock.group(2)), draft);
                draft.set(
                        call,
                        HIGH,
                        stock.group(1).equals("h") && !draft.configuration().isSet(HIGH) ? "builtin" : "");
            } else {
                // Of two fonts of one height, that in the lower slot is the low one.
                draft.find(call, name, SHELF, FontFormats.ALL, Options.NONE).ifPresent(font -> {
                    draft.put(heights.add(font.value().height()) ? Setting.FONT : HIGH, font);
                    readRows(call, font.value().height(), draft);
                });
            }
        }
        for (Statement call : files.calls("cat")) {
            call.arguments().stream().filter(name -> name.endsWith(SOFT_SUFFIX)).forEach(name -> {
                draft.copy(call, SOFT, name, Shelf.NONE);
                draft.set(call, SOFT_SET, "none");
            });
        }
        files.calls("printf").forEach(call -> DESIGNATION.read(call, draft));
    }

    /** Every screen starts on slot 0, and takes on as many rows as fit with the font that is loaded there. */
    private static void readRows(Statement call, int height, Draft draft) {
        boolean ega = draft.configuration().adapter().isEga();
        if (call.option("-c").equals(Optional.of("0"))) {
            (ega ? EGA_ROWS : VGA_ROWS)
                    .stream()
                            .filter(rows -> rows * height <= (ega ? EGA_LINES : VGA_LINES))
                            .findFirst()
                            .ifPresent(rows -> draft.set(call, Setting.SIZE, Size.STANDARD.columns() + "x" + rows));
        }
    }
}
