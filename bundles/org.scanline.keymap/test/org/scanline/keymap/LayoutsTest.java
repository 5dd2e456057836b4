package org.scanline.keymap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.keymap.Keymaps.bind;
import static org.scanline.keymap.Keymaps.newLines;
import static org.scanline.keymap.Keymaps.read;
import static org.scanline.keymap.Keymaps.saved;
import static org.scanline.keymap.Keymaps.type;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.scanline.hardware.keyboard.Key;

class LayoutsTest {
    private static final Map<BuiltInLayout, String> TYPED = Map.of(
            BuiltInLayout.US, "qy;@\\A",
            BuiltInLayout.UK, "qy;\"#A",
            BuiltInLayout.GERMAN, "qzö\"#A",
            BuiltInLayout.FRENCH, "aym2*Q",
            BuiltInLayout.DVORAK, "'fs@\\A");

    @TestFactory
    Stream<DynamicTest> everyLayoutTypesOnEverySystem() {
        return Stream.of(KeymapSystem.values())
                .flatMap(system -> Stream.of(BuiltInLayout.values())
                        .map(layout -> DynamicTest.dynamicTest(layout + " " + system, () -> {
                            Keymap keymap = read("new", saved(layout.keymap(system)));
                            assertEquals(system, keymap.system());
                            assertEquals(List.of(), keymap.flaws());
                            assertEquals(
                                    TYPED.get(layout),
                                    type(keymap, "Q Y SEMICOLON LEFT_SHIFT+DIGIT_2 BACKSLASH CAPS_LOCK A"));
                            assertEquals("\r\t \033", type(keymap, "ENTER TAB SPACE ESCAPE"));
                            Set<Integer> typable = new Typing(keymap).characters();
                            assertEquals(
                                    List.of(),
                                    IntStream.rangeClosed(' ', '~')
                                            .filter(c -> !typable.contains(c))
                                            .boxed()
                                            .toList());
                        })));
    }

    @TestFactory
    Stream<DynamicTest> theRecipesWorkOnEverySystem() {
        return Stream.of(KeymapSystem.values())
                .map(system -> DynamicTest.dynamicTest(system.title(), () -> {
                    Keymap keymap = BuiltInLayout.GERMAN.keymap(system);
                    assertEquals("\032", type(Recipes.capsAsCtrl(keymap), "CAPS_LOCK+Y"));
                    assertEquals("\033a", type(Recipes.capsAsEscape(keymap), "CAPS_LOCK A"));
                    assertEquals("yz", type(keymap.swap(Key.Y, Key.Z), "Y Z"));
                    assertEquals("\001A", type(keymap.swap(Key.CAPS_LOCK, Key.LEFT_CTRL), "CAPS_LOCK+A LEFT_CTRL A"));
                    assertEquals(1, newLines(keymap, bind(keymap, Key.A, Column.PLAIN, "x")));
                }));
    }

    @Test
    void removesTheRebootKeysWhereAKeymapHasThem() {
        for (KeymapSystem system : List.of(KeymapSystem.SYSCONS, KeymapSystem.LINUX)) {
            Keymap keymap = BuiltInLayout.US.keymap(system);
            assertTrue(reboots(keymap));
            assertFalse(reboots(Recipes.withoutRebootKeys(keymap)));
        }
        assertThrows(RefusedEdit.class, () -> Recipes.withoutRebootKeys(BuiltInLayout.US.keymap(KeymapSystem.PCVT)));
    }

    @Test
    void tellsWhichKeysTypeACharacter() {
        Typing typing = new Typing(BuiltInLayout.GERMAN.keymap(KeymapSystem.LINUX));
        assertEquals(
                List.of(new Chord(Key.Q, Column.ALT_GR)), typing.waysToType('@').get(0));
        assertEquals(
                List.of("Equals", "E"),
                typing.waysToType('é').get(0).stream().map(Chord::label).toList());
        assertEquals(List.of(), typing.waysToType('ж'));
    }

    @Test
    void highlightsHalfTypedText() {
        assertEquals(
                List.of(Token.Kind.NUMBER, Token.Kind.STRING, Token.Kind.NAME, Token.Kind.COMMENT),
                KeymapSystem.SYSCONS.tokens("030 '#' lsh # no").stream()
                        .map(Token::kind)
                        .toList());
        assertEquals(
                List.of(Token.Kind.KEYWORD, Token.Kind.NAME, Token.Kind.STRING, Token.Kind.NAME, Token.Kind.NUMBER),
                KeymapSystem.PCVT.tokens("de:K29=#:l1#6").stream()
                        .map(Token::kind)
                        .toList());
    }

    private static boolean reboots(Keymap keymap) {
        return Chord.all(keymap).stream()
                .anyMatch(chord -> chord.bindingIn(keymap).effect() == Effect.REBOOT);
    }
}
