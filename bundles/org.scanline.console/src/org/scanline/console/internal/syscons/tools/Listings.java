package org.scanline.console.internal.syscons.tools;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.scanline.console.IoctlException;
import org.scanline.console.Size;
import org.scanline.console.internal.syscons.ColourNames;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.syscons.AdapterInfo;
import org.scanline.console.syscons.ModeInfo;
import org.scanline.console.syscons.SysconsDevice;
import org.scanline.terminal.Cells;

/** What vidcontrol prints. */
record Listings(Invocation call, SysconsDevice device) {
    private static final List<String> ADAPTERS = List.of("Unknown", "MDA", "Hercules", "CGA", "EGA", "VGA");
    private static final int MODE_NUMBERS = 512;
    private static final int KIB = 1024;

    void screenMap(boolean hexadecimal) {
        byte[] map = device.terminal().screenMap();
        for (int code = 0; code < map.length; code++) {
            call.printf((hexadecimal ? " %02x" : " %03d") + (code % 16 == 15 ? "\n" : ""), map[code] & 0xFF);
        }
    }

    void binaryDump() throws IoctlException {
        Size size = device.terminal().info().size();
        char[] cells = device.terminal().screenshot(size);
        call.print("SCRSHOT_");
        call.write(new byte[] {1, 2, (byte) size.columns(), (byte) size.rows()});
        for (char cell : cells) {
            call.write(new byte[] {(byte) Cells.glyph(cell), (byte) Cells.attribute(cell)});
        }
    }

    void textDump() throws IoctlException {
        Size size = device.terminal().info().size();
        char[] cells = device.terminal().screenshot(size);
        for (int row = 0; row < size.rows(); row++) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < size.columns(); column++) {
                int glyph = Cells.glyph(cells[row * size.columns() + column]);
                line.append(glyph >= ' ' && glyph <= '~' ? (char) glyph : ' ');
            }
            call.print(line.charAt(0) + line.substring(1).stripTrailing() + "\n");
        }
    }

    void adapter() throws IoctlException {
        AdapterInfo info = device.video().adapterInfo(-1);
        ModeInfo mode = info.mode();
        String type = ((info.flags() & AdapterInfo.VESA) == 0 ? "" : "VESA ") + ADAPTERS.get(info.type());
        call.printf("fb%d:\n", info.index());
        call.printf("    %s%d, type:%s (%d), flags:0x%x\n", info.name(), info.unit(), type, info.type(), info.flags());
        call.printf(
                "    initial mode:%d, current mode:%d, BIOS mode:%d\n",
                info.initialMode(), mode.number(), info.biosMode());
        call.printf("    frame buffer window:0x%x, buffer size:0x%x\n", mode.window(), mode.bufferSize());
        call.printf("    window size:0x%x, origin:0x%x\n", mode.windowSize(), info.windowOrigin());
        call.printf("    display start address (0, 0), scan line width:%d\n", mode.lineWidth());
        call.print("    reserved:0x0\n");
    }

    void modes() {
        call.print("    mode#     flags   type    size       font      window      linear buffer\n");
        call.print("-".repeat(78) + "\n");
        for (int number = 0; number < MODE_NUMBERS; number++) {
            try {
                mode(device.video().modeInfo(number));
            } catch (IoctlException e) {
                // Asking for every number is the only way to learn which modes there are.
            }
        }
    }

    /** The colours can only be seen on the terminal, so the chart goes there, and its words to the output. */
    void colourChart() {
        StringBuilder chart = new StringBuilder("\u001B[=0G\r\n\r\n");
        for (int dark = 0; dark < ColourNames.TEXT_BACKGROUNDS; dark++) {
            for (int colour : new int[] {dark, dark + ColourNames.TEXT_BACKGROUNDS}) {
                chart.append(String.format(
                        Locale.ROOT,
                        "\u001B[=15F        %2d \u001B[=%dF%-16s",
                        colour,
                        colour,
                        ColourNames.OF_VIDCONTROL.get(colour)));
            }
            chart.append("\u001B[=15F         " + dark + " \u001B[=" + dark + "GBACKGROUND\u001B[=0G\r\n");
        }
        device.write(chart.toString().getBytes(StandardCharsets.US_ASCII));
        call.print(chart.toString().replaceAll("\u001B\\[=\\d+[FG]|\r", "").substring(2));
    }

    private void mode(ModeInfo mode) {
        String size = mode.width() + "x" + mode.height()
                + (mode.isGraphics() ? "x" + mode.depth() + " " + mode.planes() : "");
        call.printf(
                "%3d (0x%03x) 0x%08x %s %-15s %-5s 0x%05x %2dk %2dk 0x%08x %dk\n",
                mode.number(),
                mode.number(),
                mode.flags(),
                mode.isGraphics() ? "G" : "T",
                size,
                mode.cellWidth() + "x" + mode.cellHeight(),
                mode.window(),
                mode.windowSize() / KIB,
                mode.windowSize() / KIB,
                0,
                mode.bufferSize() / KIB);
    }
}
