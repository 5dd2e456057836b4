package org.scanline.console.internal.pcvt.tools;

import org.scanline.console.IoctlException;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.pcvt.VideoIoctls;

/** Sets the cursor's shape. */
final class CursorTool extends PcvtTool {
    private static final ToolHelp HELP = new ToolHelp("cursor", "Sets the scan lines that the cursor covers.", """
            usage: cursor -s start -e end [-n screen] [-d device]
              -s start    the first scan line, from 0 at the top of the cell
              -e end      the last scan line
              -n screen   counted from 0; the device's by default
              -d device   such as /dev/ttyC1
            """);

    CursorTool(Ttys ttys) {
        super(ttys, HELP, "d:e:n:s:");
    }

    @Override
    void run(Flags flags, Invocation call) throws ToolFailure, Exit, IoctlException {
        if (!flags.has('s') || !flags.has('e')) {
            throw ToolFailure.usage("");
        }
        VideoIoctls video = device(flags, call).video();
        video.setCursor(flags.number('n', video.screen().screen()), flags.number('s', 0), flags.number('e', 0));
    }
}
