package org.scanline.keymap.pcvt;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.scanline.keymap.ConsoleAction.Kind;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

class PcvtTranslatorTest {
    /** Events such as {@code +44 31 -44}; a number without a sign is pressed and released. */
    private static String type(PcvtTranslator translator, String events) {
        StringBuilder result = new StringBuilder();
        for (String event : events.split(" ")) {
            int number = Math.abs(Integer.parseInt(event));
            for (boolean down : event.startsWith("+")
                    ? List.of(true)
                    : event.startsWith("-") ? List.of(false) : List.of(true, false)) {
                Keystroke stroke = translator.translate(number, down);
                result.append(new String(stroke.bytes(), StandardCharsets.ISO_8859_1));
                stroke.actions().forEach(action -> result.append("<" + action.kind() + " " + action.number() + ">"));
            }
        }
        return result.toString().replace("\033", "^[");
    }

    private static String type(String events) {
        return type(new PcvtTranslator(PcvtTable.US), events);
    }

    private static String type(PcvtKeyOptions options, String events) {
        PcvtModes modes = PcvtModes.atPowerOn();
        return type(new PcvtTranslator(PcvtTable.US, options, () -> modes), events);
    }

    private static PcvtKeyOptions layout(FunctionKeys keys) {
        return new PcvtKeyOptions(keys, false, true, Optional.empty());
    }

    @Test
    void ctrlWinsOverShiftAndCapsLockDoesNotSwapCase() {
        assertEquals("aA\001", type("31 +44 31 +58 31"));
        assertEquals("AA1", type("+30 +30 -30 31 +57 31 -57 2"));
    }

    @Test
    void releasingEitherShiftEndsShift() {
        assertEquals("a", type("+44 +57 -44 31"));
    }

    @Test
    void altSetsBitSevenOrSendsEscapeOnSingleBytesOnly() {
        assertEquals("\341^[[2~\215", type("+60 31 75 43"));
        assertEquals(
                "^[a^[\0",
                type(new PcvtKeyOptions(FunctionKeys.OPENBSD, true, true, Optional.empty()), "+60 31 +58 61"));
    }

    @Test
    void anEmptyStringIsNulOnlyWithNullChars() {
        assertEquals("\0\0\0", type("124 126 +58 61"));
        assertEquals(" ", type(new PcvtKeyOptions(FunctionKeys.OPENBSD, false, false, Optional.empty()), "124 +58 61"));
    }

    @Test
    void theKeypadFollowsNumLockAndTypesNumbersWithAlt() {
        assertEquals("7\r^[Ow^[OM", type("91 108 90 91 108"));
        assertEquals("A", type("+60 102 97 -60"));
        assertEquals("\005", type("+60 102 106 97 -60"));
        assertEquals("^[OP^[OQ^[OR^[OS", type("+60 90 95 100 105 -60"));
    }

    @Test
    void altGrTakesItsOwnStringAndShiftAddsThirtyTwo() {
        PcvtTable table = PcvtTable.US
                .with(62, PcvtKey.of(Type.ALTGR))
                .with(17, new PcvtKey(Type.ASCII, "q", "Q", "", "@x"))
                .with(112, new PcvtKey(Type.ASCII, "n", "s", "c", "g"));
        assertEquals("^[OP@xg`", type(new PcvtTranslator(table), "112 +62 17 112 +44 17"));
    }

    @Test
    void withRepeatOffOnlyTheFirstMakeCounts() {
        PcvtTranslator translator = new PcvtTranslator(PcvtTable.US);
        translator.setRepeats(false);
        assertEquals("aa", type(translator, "+31 +31 -31 +31"));
    }

    @Test
    void eachLayoutHasItsOwnFunctionKeys() {
        assertEquals("^[OS^[[17~^[[29~^[[23~\217Q", type("115 116 121 +60 112 123"));
        assertEquals("<SWITCH_SCREEN 4><PREVIOUS_SCREEN 0>^[[17~^[[32~", type("+44 112 116 117 +60 119 122"));
        assertEquals("<SWITCH_SCREEN 11>", type("+58 112 +60 123"));
        assertEquals(
                "^[[17~<SWITCH_SCREEN 0>^[[35~<SYSTEM_FUNCTION 11><NEXT_SCREEN 0>",
                type(layout(FunctionKeys.HP), "112 120 +60 119 122 123 +44 112"));
        assertEquals(
                "<SWITCH_SCREEN 3><NEXT_SCREEN 0>^[[17~<SYSTEM_FUNCTION 2>",
                type(layout(FunctionKeys.VT220), "115 116 117 +58 113 123"));
    }

    @Test
    void hotKeysComeBeforeTranslation() {
        assertEquals("<SCROLL_BACK 0>", type("+57 85"));
        assertEquals("^[[3~<DEBUGGER 0>", type("+58 +60 76 110"));
        assertEquals(
                "<HALT 0>",
                type(new PcvtKeyOptions(FunctionKeys.OPENBSD, false, true, Optional.of(Kind.HALT)), "+58 +60 +76 +76"));
    }
}
