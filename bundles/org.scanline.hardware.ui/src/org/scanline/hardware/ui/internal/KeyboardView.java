package org.scanline.hardware.ui.internal;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scanline.console.Console;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.hardware.keyboard.Keyboard;
import org.scanline.hardware.keyboard.Typematic;
import org.scanline.ui.live.Lamps;

/** The Keyboard view: lamps, locks, auto-repeat, and what went down the cable last. */
public final class KeyboardView extends HardwareView {
    private static final int SHOWN_EVENTS = 12;
    private static final int SHOWN_PACKETS = 4;
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    @Override
    Consumer<Console> createContent(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(6, 0, 4, 0).applyTo(row);
        Lamps lamps = new Lamps(row);
        FactList facts = new FactList(parent, "Keyboard");
        return console -> {
            lamps.show(console.inspect((adapter, keyboard) -> keyboard.leds()));
            facts.show(console.inspect((adapter, keyboard) -> facts(keyboard, console.mousePackets())));
        };
    }

    static Map<String, String> facts(Keyboard keyboard, List<byte[]> packets) {
        Typematic typematic = keyboard.typematic();
        List<KeyEvent> events = keyboard.recentEvents();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Locks", list(keyboard.leds().stream().sorted().map(led -> title(led) + " Lock"), ", "));
        facts.put(
                "Typematic",
                String.format(
                        Locale.ROOT,
                        "after %d ms, %.1f a second (byte %02X)",
                        typematic.delayMillis(),
                        typematic.perSecond(),
                        typematic.value()));
        facts.put("Held", list(keyboard.heldKeys().stream().sorted().map(KeyboardView::title), " + "));
        facts.put(
                "Last key",
                list(last(events, 1).map(event -> title(event.key()) + (event.down() ? " down" : " up")), ""));
        facts.put("Scan codes", list(last(events, SHOWN_EVENTS).map(event -> HEX.formatHex(event.bytes())), "   "));
        facts.put("Mouse packets", list(last(packets, SHOWN_PACKETS).map(HEX::formatHex), "   "));
        return facts;
    }

    private static <T> Stream<T> last(List<T> all, int count) {
        return all.stream().skip(Math.max(0, all.size() - count));
    }

    private static String list(Stream<String> items, String separator) {
        String joined = items.collect(Collectors.joining(separator));
        return joined.isEmpty() ? "none" : joined;
    }

    private static String title(Enum<?> constant) {
        return constant.name().charAt(0)
                + constant.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
