package org.scanline.keymap.internal.linux;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.scanline.formats.ByteReader;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.TextFormat;
import org.scanline.keymap.internal.convert.Losses;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/** The keymaps that {@code loadkeys -b} writes and BusyBox's {@code loadkmap} reads. They open as flat text. */
public final class BinaryFormat extends TextFormat {
    private static final String SIGNATURE = "bkeymap";
    private static final int KEYS = 128;

    public BinaryFormat() {
        super(KeymapSystem.LINUX);
    }

    @Override
    public String id() {
        return SIGNATURE;
    }

    @Override
    public String title() {
        return "binary Linux keymap";
    }

    @Override
    public List<String> suffixes() {
        return List.of("bmap", "bkeymap");
    }

    @Override
    public Match recognises(Source source) {
        return source.startsWith(SIGNATURE.chars().toArray()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public byte[] write(Keymap keymap, Options options, Report report) throws FormatException {
        LinuxKeymap own = LinuxFormat.converted(keymap, options, report);
        LinuxTable table = own.contents().patch();
        reportLosses(own, report);
        ByteBuffer out = ByteBuffer.allocate(SIGNATURE.length()
                        + LinuxTable.COLUMNS
                        + table.columns().size() * KEYS * Short.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(SIGNATURE.getBytes(StandardCharsets.US_ASCII));
        IntStream.range(0, LinuxTable.COLUMNS).forEach(column -> out.put((byte) (table.hasColumn(column) ? 1 : 0)));
        for (int column : table.columns()) {
            IntStream.range(0, KEYS).forEach(keycode -> out.putShort((short) table.cell(column, keycode)));
        }
        return out.array();
    }

    @Override
    protected Keymap parse(Source source) throws FormatException {
        if (recognises(source) == Match.NO) {
            throw source.error(Place.offset(0), "the file does not start with '" + SIGNATURE + "'");
        }
        ByteReader in = new ByteReader(source, byteOrder(source.bytes()));
        in.skip(SIGNATURE.length(), "the signature");
        byte[] present = in.bytes(LinuxTable.COLUMNS, "the list of columns");
        LinuxTable.Builder table = new LinuxTable.Builder();
        for (int column = 0; column < LinuxTable.COLUMNS; column++) {
            if (present[column] == 1) {
                in.require(KEYS * Short.BYTES, "column " + column);
                for (int keycode = 0; keycode < KEYS; keycode++) {
                    table.set(column, keycode, in.u16("a key"));
                }
            }
        }
        if (in.remaining() > 0) {
            throw in.error(in.remaining() + " bytes follow the last column; the file is damaged, or has more than "
                    + KEYS + " keys a column");
        }
        return LinuxKeymap.of(table.build(), source.name());
    }

    /** The cells are in the order of the machine that wrote them, which shows in the many that are void. */
    private static ByteOrder byteOrder(byte[] bytes) {
        ByteBuffer cells = ByteBuffer.wrap(bytes);
        int votes = 0;
        for (int at = SIGNATURE.length() + LinuxTable.COLUMNS; at + 1 < bytes.length; at += Short.BYTES) {
            votes += cells.getShort(at) == Keysym.VOID ? 1 : 0;
            votes -= Short.reverseBytes(cells.getShort(at)) == Keysym.VOID ? 1 : 0;
        }
        return votes > 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private static void reportLosses(LinuxKeymap keymap, Report report) {
        LinuxTable table = keymap.contents().patch();
        Losses losses = new Losses();
        if (keymap.hasComments()) {
            losses.add("the comments");
        }
        if (!keymap.linuxTable().composeRules().equals(LinuxTable.US.composeRules())) {
            losses.add("the compose rules; dead keys will use those that the kernel has");
        }
        table.strings().forEach((value, bytes) -> {
            if (!bytes.equals(LinuxTable.US.string(value))) {
                losses.add("strings", KeysymNames.name(Keysym.of(Keysym.FN, value)));
            }
        });
        for (int keycode = 0; keycode < LinuxTable.KEYS; keycode++) {
            for (int column : table.columns()) {
                if (keymap.linuxTable().cell(column, keycode) != Keysym.VOID
                        && (keycode >= KEYS || !table.isSet(column, keycode))) {
                    losses.add(
                            keycode >= KEYS
                                    ? "key numbers above 127"
                                    : "the kernel's own bindings of keys that the keymap leaves unset",
                            Integer.toString(keycode));
                }
            }
        }
        losses.tell(report);
    }
}
