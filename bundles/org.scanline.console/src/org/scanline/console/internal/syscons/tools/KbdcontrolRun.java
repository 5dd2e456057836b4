package org.scanline.console.internal.syscons.tools;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.internal.Numbers;
import org.scanline.console.internal.syscons.SettingWords;
import org.scanline.console.internal.tool.Getopt;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.syscons.KeyboardRequests;
import org.scanline.console.syscons.SysconsDevice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.table.SysconsTable;

/** One run of kbdcontrol. Most failures are only warnings, which leave the exit status at 0. */
final class KbdcontrolRun {
    static final String LETTERS = "A:a:b:df:Fh:iKk:l:L:r:x";
    static final List<String> DEVICES = List.of("/dev/kbd0", "/dev/atkbd0");

    private static final List<String> KEYBOARD_TYPES = List.of("generic", "AT 84", "AT 101/102");

    private final Invocation call;
    private final SysconsDevice device;
    private final KeyboardRequests keyboard;
    private final CodePage codePage;
    private final Getopt options;
    private boolean hexadecimal;

    KbdcontrolRun(Invocation call, SysconsDevice device, CodePage codePage) {
        this.call = call;
        this.device = device;
        this.keyboard = device.keyboard();
        this.codePage = codePage;
        this.options = new Getopt(call.arguments(), LETTERS);
    }

    void run() throws ToolFailure {
        while (options.next()) {
            act(options.option(), options.argument());
        }
        if (call.arguments().isEmpty() || !options.rest().isEmpty()) {
            throw ToolFailure.usage("");
        }
    }

    private void act(char option, String argument) throws ToolFailure {
        switch (option) {
            case 'b' ->
                SettingWords.bell(argument)
                        .ifPresentOrElse(
                                this::setBell, () -> call.warn("argument to -b must be " + SettingWords.BELL_FORM));
            case 'r' ->
                SettingWords.repeat(argument)
                        .ifPresentOrElse(
                                repeat ->
                                        Attempt.orWarn(call, "setting keyboard rate", () -> keyboard.setRepeat(repeat)),
                                () -> call.warn("argument to -r must be " + SettingWords.REPEAT_FORM));
            case 'd' ->
                Attempt.orFail("getting keymap", () -> call.print(KeymapFormats.dump(keyboard.keymap(), hexadecimal)));
            case 'x' -> hexadecimal = true;
            case 'f' -> setFunctionKey(argument, options.take());
            case 'F' -> restoreFunctionKeys();
            case 'h' -> setHistorySize(Numbers.atoi(argument));
            case 'i' -> Attempt.orWarn(call, "unable to obtain keyboard information", () -> describe(":"));
            case 'k' -> attach(argument);
            case 'K' ->
                Attempt.orWarn(call, "unable to obtain keyboard information", () -> {
                    describe("");
                    keyboard.release();
                });
            case 'l' -> read(argument).ifPresent(this::load);
            case 'L' -> read(argument).ifPresent(table -> call.print(KeymapInitialisers.of(table, argument)));
            // The one keyboard is attached directly, so there is no multiplexer to ask.
            default -> call.warn("unable to (un)mux the keyboard: " + Errno.ENOTTY.text());
        }
    }

    private void setBell(SettingWords.BellStyle style) {
        device.terminal().setBellType(style.type());
        device.write(style.sequence().getBytes(StandardCharsets.US_ASCII));
    }

    private void setFunctionKey(String number, String string) {
        int key = Numbers.atoi(number);
        byte[] bytes = codePage.encode(string);
        if (number.equals("load") && string.equals("default")) {
            restoreFunctionKeys();
        } else if (key < 1 || key > SysconsTable.FUNCTION_KEYS) {
            call.warn("function key number must be between 1 and " + SysconsTable.FUNCTION_KEYS);
        } else if (bytes.length > KeyboardRequests.MAX_STRING) {
            call.warn("function key string too long (" + bytes.length + " > " + KeyboardRequests.MAX_STRING + ")");
        } else {
            Attempt.orWarn(call, "setting function key", () -> keyboard.setFunctionKey(key - 1, bytes));
        }
    }

    private void restoreFunctionKeys() {
        Attempt.orWarn(call, "setting function key", () -> {
            for (int key = 0; key < SysconsTable.FUNCTION_KEYS; key++) {
                keyboard.setFunctionKey(key, SysconsTable.defaultString(key + 1).getBytes(StandardCharsets.ISO_8859_1));
            }
        });
    }

    private void setHistorySize(int rows) {
        if (rows < 1) {
            call.warn("argument must be a positive number");
        } else {
            Attempt.orWarn(
                    call, "setting history buffer size", () -> device.terminal().setHistorySize(rows));
        }
    }

    private void attach(String name) {
        if (!DEVICES.contains(name)) {
            call.warn("cannot open " + name + ": " + Errno.ENOENT.text());
            return;
        }
        Attempt.orWarn(call, "unable to set keyboard", () -> {
            keyboard.attach(0);
            describe("");
        });
    }

    private void describe(String afterName) throws IoctlException {
        KeyboardRequests.Info info = keyboard.info();
        call.printf("kbd%d%s\n", info.index(), afterName);
        call.printf("    %s%d, type:%s (%d)\n", info.name(), info.unit(), KEYBOARD_TYPES.get(info.type()), info.type());
    }

    private Optional<SysconsTable> read(String name) throws ToolFailure {
        Optional<Path> file = call.find(name, name + ".kbd", "keymaps/" + name, "keymaps/" + name + ".kbd");
        if (file.isEmpty()) {
            call.warn("keymap file not found");
            return Optional.empty();
        }
        try {
            return Optional.of(call.load(file.get(), KeymapFormats.ALL).sysconsTable(Optional.of(codePage)));
        } catch (FormatException e) {
            throw new ToolFailure(e.diagnostic().toString());
        }
    }

    private void load(SysconsTable table) {
        if (!table.rows().isEmpty()) {
            Attempt.orWarn(call, "setting keymap", () -> keyboard.setKeymap(table));
        }
        if (!table.accents().isEmpty()) {
            Attempt.orWarn(call, "setting accentmap", () -> keyboard.setAccents(table.accents()));
        }
    }
}
