package org.scanline.keymap.linux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scanline.keymap.ConsoleAction;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.linux.LinuxKeyState.Flag;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

class LinuxTranslatorTest {
    /** The key that each test gives its own meaning. */
    private static final int SPARE = 86;

    private final LinuxKeyState console = new LinuxKeyState();
    private final LinuxTranslator keyboard = new LinuxTranslator(LinuxTable.US);
    private final List<ConsoleAction> actions = new ArrayList<>();

    LinuxTranslatorTest() {
        keyboard.setConsole(console);
    }

    /** A number taps its key; with a sign it only presses or releases. Each character of the result is a byte. */
    private String bytes(String keys) {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        for (String word : keys.split(" ")) {
            for (boolean down : List.of(true, false)) {
                if (!word.startsWith(down ? "-" : "+")) {
                    Keystroke stroke = keyboard.translate(Math.abs(Integer.parseInt(word)), down);
                    sent.writeBytes(stroke.bytes());
                    actions.addAll(stroke.actions());
                }
            }
        }
        return sent.toString(StandardCharsets.ISO_8859_1);
    }

    private String type(String keys) {
        return new String(bytes(keys).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private void spare(int type, int value) {
        LinuxTable.Builder patch = new LinuxTable.Builder().set(1, 2, Keysym.ofCodePoint('я'));
        LinuxTable.US.columns().forEach(column -> patch.set(column, SPARE, Keysym.of(type, value)));
        keyboard.setTable(patch.build().loadedOver(LinuxTable.US, false));
    }

    @Test
    void capsLockInvertsShiftForLettersOnly() {
        assertEquals("aA", type("30 +42 30 -42"));
        assertEquals("A1a", type("58 30 2 +42 30 -42"));
        assertEquals("Shift", keyboard.translate(30, true).column());
    }

    @Test
    void aModifierIsHeldUntilItsLastKeyIsReleased() {
        assertEquals("Aa", type("+42 +42 +54 -42 30 -54 30"));
    }

    @Test
    void anAbsentColumnTypesNothingAndDoesNotStick() {
        assertEquals("a", type("+42 +100 30 -42 -100 30"));
    }

    @Test
    void deadKeyCombinesOrYieldsItsAccent() {
        spare(Keysym.DEAD, 1);
        assertEquals(
                "é|'|''x|'\r",
                type("86 18") + "|" + type("86 57") + "|" + type("86 86 57 86 45") + "|" + type("86 28"));
        assertEquals("\033[Aá", type("86 103 30"));
    }

    @Test
    void composeTakesTheNextCharacterAsTheAccent() {
        spare(Keysym.SPEC, 14);
        assertEquals("æ", type("86 30 18"));
    }

    @Test
    void stickyShiftLastsOneKeyUnlessThatIsACodePoint() {
        spare(Keysym.SLOCK, 0);
        assertEquals("Aa", type("86 30 30"));
        assertEquals("яAa", type("86 2 30 30"));
    }

    @Test
    void lockInvertsItsModifier() {
        spare(Keysym.LOCK, 0);
        assertEquals("Aaa", type("+86 +86 -86 30 +42 30 -42 86 30"));
    }

    @Test
    void metaSendsEscapeOrSetsTheTopBit() {
        assertEquals("\033a", bytes("+56 30 -56"));
        console.set(Flag.META_BIT, true);
        assertEquals("\341", bytes("+56 30 -56"));
    }

    @Test
    void keypadEntersADecimalNumberWithAltAndAHexadecimalOneWithAltGr() {
        assertEquals("é", type("+56 80 81 81 -56"));
        assertEquals("€", type("+100 80 82 30 46 -100"));
    }

    @Test
    void keypadFollowsNumLockAndApplicationMode() {
        assertEquals("\033[1~\033[A\033[G78", type("71 72 76 69 71 72"));
        console.set(Flag.APPLICATION_KEYPAD, true);
        console.set(Flag.APPLICATION_CURSOR_KEYS, true);
        assertEquals("\033Ow7\033OP\033OA", type("71 +42 71 -42 69 103"));
    }

    @Test
    void eightBitModeSendsOneByteOrNothing() {
        spare(Keysym.LATIN, 0xE9);
        console.set(Flag.EIGHT_BIT, true);
        assertEquals("\351", bytes("86 +42 2 -42"));
        keyboard.setCharset(code -> code == 0xD1 ? 'я' : code);
        assertEquals("\321", bytes("+42 2 -42"));
    }

    @Test
    void consoleKeysAreActions() {
        assertEquals("", type("+56 60 +29 111"));
        assertEquals(
                List.of(
                        new ConsoleAction(ConsoleAction.Kind.SWITCH_SCREEN, 1),
                        ConsoleAction.of(ConsoleAction.Kind.REBOOT)),
                actions);
    }

    @Test
    void noTableAndNoKeysCanMakeItFail() {
        Random random = new Random(8);
        LinuxTable.Builder noise = new LinuxTable.Builder();
        for (int cell = 0; cell < 4000; cell++) {
            int value = random.nextInt(random.nextBoolean() ? 30 : 256);
            noise.set(random.nextInt(16), random.nextInt(64), Keysym.of(random.nextInt(20), value));
        }
        keyboard.setTable(noise.build());
        for (int event = 0; event < 20_000; event++) {
            console.locked &= 0x0F;
            assertTrue(keyboard.translate(random.nextInt(70) - 1, random.nextBoolean())
                            .bytes()
                            .length
                    <= 8);
        }
    }
}
