package org.scanline.console.internal.pcvt;

import java.util.Optional;
import java.util.Set;
import org.scanline.console.Setting;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.keymap.ConsoleAction;
import org.scanline.keymap.ConsoleAction.Kind;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.pcvt.FunctionKeys;
import org.scanline.keymap.pcvt.PcvtKeyOptions;
import org.scanline.keymap.pcvt.PcvtTranslator;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.PcvtTable;
import org.scanline.terminal.pcvt.HpLabels;
import org.scanline.terminal.pcvt.SystemFunction;

/** Takes each key event to the mouse emulator, to the tty or to the driver's own functions. */
final class KeyHandler {
    /** Left Shift, Page Up and Page Down, by the driver's numbers. */
    private static final Set<Integer> BROWSING_KEYS = Set.of(44, 85, 86);

    private final Pcvt driver;
    private final PcvtTranslator translator;
    private final MouseEmulator mouse;

    KeyHandler(Pcvt driver) {
        this.driver = driver;
        mouse = new MouseEmulator(driver);
        PcvtKeyOptions options = new PcvtKeyOptions(
                functionKeys(), driver.has(Option.PCVT_META_ESC), driver.has(Option.PCVT_NULLCHARS), ctrlAltDel());
        translator = new PcvtTranslator(PcvtTable.US, options, driver::displayed);
    }

    PcvtTranslator translator() {
        return translator;
    }

    MouseEmulator mouse() {
        return mouse;
    }

    void handle(KeyEvent event) {
        handle(KeyNumbering.PCVT.number(event.key()).orElse(0), event.down(), Optional.of(event));
    }

    /** Some numbers belong to no key of a PC keyboard, and so have no scan code. */
    void handle(int number, boolean down) {
        handle(number, down, KeyNumbering.PCVT.key(number).map(key -> new KeyEvent(key, down)));
    }

    private void handle(int number, boolean down, Optional<KeyEvent> event) {
        if (driver.has(Option.PCVT_USEKBDSEC) && driver.configuration().flag(Keys.KEY_LOCK)) {
            return;
        }
        VirtualScreen screen = driver.displayed();
        driver.saver().wake();
        if (!BROWSING_KEYS.contains(number)) {
            driver.picture().showLive();
        }
        event.ifPresent(driver.statusLine()::showKey);
        boolean pointing =
                mouse.isOpen() && screen.hasRawKeys() || driver.configuration().flag(Setting.MOUSE);
        if (pointing && screen.isLocked(Modifier.NUM_LOCK) && event.isPresent() && mouse.take(event.get())) {
            return;
        }
        if (screen.hasRawKeys()) {
            translator.releaseAll();
            event.ifPresent(raw -> screen.reply(raw.bytes()));
        } else {
            Keystroke stroke = translator.translate(number, down);
            screen.reply(stroke.bytes());
            stroke.actions().forEach(action -> perform(action, screen));
        }
    }

    private void perform(ConsoleAction action, VirtualScreen screen) {
        int count = driver.screenCount();
        switch (action.kind()) {
            case SWITCH_SCREEN -> {
                if (action.number() < count) {
                    driver.switchTo(action.number());
                }
            }
            case NEXT_SCREEN -> driver.switchTo((screen.number() + 1) % count);
            case PREVIOUS_SCREEN -> driver.switchTo((screen.number() + count - 1) % count);
            case SCROLL_BACK -> driver.picture().scrollBack(1);
            case SCROLL_FORWARD -> driver.picture().scrollBack(-1);
            case SYSTEM_FUNCTION -> systemFunction(action.number(), screen);
            case HALT -> driver.machine().notice("Ctrl+Alt+Del would halt the machine.");
            case REBOOT -> driver.machine().notice("Ctrl+Alt+Del would reset the machine at once.");
            case DEBUGGER -> driver.machine().notice("Ctrl+Alt+Esc would enter the kernel debugger.");
            default -> throw new IllegalArgumentException("pcvt has no " + action);
        }
    }

    private static void systemFunction(int number, VirtualScreen screen) {
        HpLabels labels = screen.terminal().labels();
        if (number < FunctionKeys.TOGGLE_LABELS) {
            screen.perform(SystemFunction.values()[number - 1]);
        } else if (number == FunctionKeys.TOGGLE_HP_MODE) {
            screen.terminal().setHpMode(!screen.isHpMode());
        } else if (number == FunctionKeys.TOGGLE_LABELS && screen.isHpMode()) {
            labels.setVisible(!labels.areVisible());
        } else if (screen.isHpMode() && labels.areVisible()) {
            labels.selectSet(!labels.isSystemSet());
        }
    }

    private FunctionKeys functionKeys() {
        if (driver.has(Option.PCVT_VT220KEYB)) {
            return FunctionKeys.VT220;
        }
        String layout = driver.configuration().get(Keys.FUNCTION_KEYS);
        boolean hp = layout.equals("hp")
                || layout.equals("auto")
                        && driver.configuration().get(Keys.MODE).equals("hpvt");
        return hp ? FunctionKeys.HP : FunctionKeys.OPENBSD;
    }

    private Optional<Kind> ctrlAltDel() {
        if (driver.has(Option.PCVT_CTRL_ALT_DEL)) {
            return Optional.of(Kind.REBOOT);
        }
        return driver.configuration().flag(Keys.KBDRESET) ? Optional.of(Kind.HALT) : Optional.empty();
    }
}
