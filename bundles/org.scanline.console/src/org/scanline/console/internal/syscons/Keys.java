package org.scanline.console.internal.syscons;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.scanline.console.internal.Timer;
import org.scanline.console.syscons.KeyboardRequests;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.hardware.keyboard.Typematic;
import org.scanline.keymap.ConsoleAction;
import org.scanline.keymap.ConsoleAction.Kind;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.syscons.SysconsTranslator;
import org.scanline.keymap.table.SysconsTable;

/** Takes keys to the front terminal's tty, and does what the console's own keys ask for. */
final class Keys {
    static final int ALL_LEDS = 0x07;

    private static final List<Integer> DELAYS = List.of(250, 500, 750, 1000);
    private static final List<Integer> INTERVALS = List.of(
            34, 38, 42, 46, 50, 55, 59, 63, 68, 76, 84, 92, 100, 110, 118, 126, 136, 152, 168, 184, 200, 220, 236, 252,
            272, 304, 336, 368, 400, 440, 472, 504);
    private static final int BACKSPACE = 14;
    private static final int RELEASED = 0x80;
    private static final int SEARCH_MILLIS = 1000;

    // The function keys that browse the history.
    private static final int HOME = 49;
    private static final int UP = 50;
    private static final int PAGE_UP = 51;
    private static final int END = 57;
    private static final int DOWN = 58;
    private static final int PAGE_DOWN = 59;

    private final Syscons sc;
    private final SysconsTranslator translator = new SysconsTranslator(SysconsTable.US);
    private final Timer search;
    private boolean attached = true;

    Keys(Syscons sc) {
        this.sc = sc;
        this.search = sc.machine.timer(() -> setAttached(true));
    }

    SysconsTranslator translator() {
        return translator;
    }

    void load(SysconsTable table) {
        translator.load(table);
        showLocks(translator.locks());
    }

    /** The plain entry of the Backspace key, which the driver takes for a character even if it is an action. */
    int backspace() {
        return translator.table().row(BACKSPACE).entry(0).code() & 0xFF;
    }

    boolean isAttached() {
        return attached;
    }

    void setAttached(boolean isAttached) {
        attached = isAttached;
        if (!attached && sc.options.on("AUTODETECT_KBD")) {
            search.start(SEARCH_MILLIS);
        }
    }

    KeyboardRequests.Repeat repeat() {
        Typematic typematic = sc.machine.keyboard().typematic();
        return new KeyboardRequests.Repeat(DELAYS.get(typematic.delayCode()), INTERVALS.get(typematic.rateCode()));
    }

    void setRepeat(KeyboardRequests.Repeat repeat) {
        sc.machine
                .keyboard()
                .setTypematic(
                        new Typematic(roundedDown(DELAYS, repeat.delay()), roundedDown(INTERVALS, repeat.interval())));
    }

    /** Gives the keyboard the front terminal's locks. */
    void showLocks(int locks) {
        translator.setLocks(locks);
        showLeds(leds(locks));
    }

    /** A keymap with a second group shows that group's lock on the Caps Lock lamp. */
    int leds(int locks) {
        if (translator.table().keyCount() <= SysconsTable.ALT_GR_GROUP) {
            return locks & ALL_LEDS;
        }
        int lamp = (locks & SysconsTranslator.ALT_GR_LOCK) == 0 ? 0 : SysconsTranslator.CAPS_LOCK;
        return locks & ALL_LEDS & ~SysconsTranslator.CAPS_LOCK | lamp;
    }

    void showLeds(int leds) {
        sc.machine
                .keyboard()
                .setLeds(
                        (leds & SysconsTranslator.NUM_LOCK) != 0,
                        (leds & SysconsTranslator.CAPS_LOCK) != 0,
                        (leds & SysconsTranslator.SCROLL_LOCK) != 0);
    }

    void receive(KeyEvent event) {
        if (attached && sc.front().keyboardMode() == KeyboardRequests.K_RAW) {
            sc.idle.activity();
            sc.machine.input(sc.switcher.front(), event.bytes());
        } else {
            translator.numbering().number(event.key()).ifPresent(number -> receive(number, event.down()));
        }
    }

    boolean receive(int number, boolean down) {
        if (number < 0 || number >= RELEASED) {
            return false;
        }
        if (!attached) {
            return true;
        }
        switch (sc.front().keyboardMode()) {
            case KeyboardRequests.K_RAW ->
                translator.numbering().key(number).ifPresent(key -> receive(new KeyEvent(key, down)));
            case KeyboardRequests.K_CODE -> {
                sc.idle.activity();
                sc.machine.input(sc.switcher.front(), new byte[] {(byte) (down ? number : number | RELEASED)});
            }
            default -> deliver(translator.translate(number, down));
        }
        return true;
    }

    private void deliver(Keystroke stroke) {
        VirtualTerminal terminal = sc.front();
        // The key that stops the saver is not typed.
        boolean swallowed = sc.idle.isSaverShowing();
        if (stroke.down() && !stroke.actions().contains(ConsoleAction.of(Kind.SCREEN_SAVER))) {
            sc.idle.activity();
        }
        if (translator.locks() != terminal.locks()) {
            terminal.setLocks(translator.locks());
        }
        for (ConsoleAction action : stroke.actions()) {
            if (action.kind() == Kind.FUNCTION_KEY) {
                swallowed |= terminal.isScrollLocked() && sc.options.history() && browse(terminal, action.number());
            } else {
                perform(action);
            }
        }
        if (!swallowed && stroke.bytes().length > 0) {
            terminal.pointer().setHidden(true);
            sc.machine.input(terminal.number(), stroke.bytes());
        }
    }

    /** Returns whether this is one of the keys that browse. Home and End are the other way round than one expects. */
    private boolean browse(VirtualTerminal terminal, int functionKey) {
        int rows =
                switch (functionKey) {
                    case UP -> 1;
                    case DOWN -> -1;
                    case PAGE_UP -> terminal.size().rows();
                    case PAGE_DOWN -> -terminal.size().rows();
                    case HOME -> -terminal.historyReach() - 1;
                    case END -> terminal.historyReach() + 1;
                    default -> 0;
                };
        if (rows != 0 && !terminal.browse(rows) && functionKey != HOME && functionKey != END) {
            sc.bell.ringDefault();
        }
        return rows != 0;
    }

    private void perform(ConsoleAction action) {
        boolean mayReboot = !sc.options.on("SC_DISABLE_REBOOT");
        switch (action.kind()) {
            case SWITCH_SCREEN -> sc.switcher.request(action.number());
            case NEXT_SCREEN -> sc.switcher.requestNeighbour(1);
            case PREVIOUS_SCREEN -> sc.switcher.requestNeighbour(-1);
            case BELL -> sc.bell.ringDefault();
            case PASTE -> sc.mouse.paste();
            case SCREEN_SAVER -> sc.idle.startNow();
            case REBOOT -> report(mayReboot, "reboot");
            case HALT -> report(mayReboot, "halt");
            case POWER_OFF -> report(mayReboot, "power off");
            case SUSPEND -> report(true, "suspend");
            case PANIC -> report(sc.options.configuration().flag(SysconsSettings.PANIC_KEY), "panic");
            case DEBUGGER -> debug();
            default -> {
                // Scroll Lock has acted through the locks, and the rest are other drivers'.
            }
        }
    }

    private void debug() {
        if (sc.options.on("SC_DISABLE_DDBKEY")) {
            return;
        }
        if (sc.options.on("DDB")) {
            report(true, "enter the debugger");
        } else {
            sc.terminals.get(0).writeKernelMessage("No debugger in kernel\r\n".getBytes(StandardCharsets.US_ASCII));
            sc.machine.notice("The debugger key was pressed, but the kernel has no debugger (option DDB).");
        }
    }

    private void report(boolean enabled, String what) {
        if (enabled) {
            sc.machine.notice("The machine would " + what + " now.");
        }
    }

    /** The index of the last value that is not above the wanted one, or 0. */
    private static int roundedDown(List<Integer> values, int wanted) {
        return Math.max(
                0, (int) values.stream().filter(value -> value <= wanted).count() - 1);
    }
}
