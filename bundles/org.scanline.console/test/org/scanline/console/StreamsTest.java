package org.scanline.console;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** What holds for any stream on any driver, down to the pixels and to what the console sends. */
class StreamsTest {
    private static final List<String> SETUPS = List.of(
            "driver=syscons",
            "driver=syscons size=100x37",
            "driver=syscons adapter=mda",
            "driver=pcvt",
            "driver=pcvt pcvt.mode=hpvt pcvt.high_font=builtin options.PCVT_SETCOLOR=1",
            "driver=pcvt adapter=ega size=80x43 pcvt.mode=vt220",
            "driver=linux",
            "driver=linux adapter=framebuffer size=7x3 linux.encoding=8-bit");

    /** {@code ^} stands for ESC, and {@code #} for a number. */
    private static final List<String> PIECES =
            List.of(("^[#;#H ^[#A ^[#B ^[#C ^[#J ^[#L ^[#M ^[#P ^[#@ ^[#;#r ^[#;#;#m ^[#h"
                            + " ^[?#h ^[?#l ^[6n ^[c ^[=#A ^[=#C ^[=#;#C ^[=#;#B ^[#;#x ^[?#;#;#c ^[#;#] ^]P#12345 ^]R ^(0 ^(@ ^d"
                            + " ^P1;#;1{@~~/?A^\\ ^&f1k2d0Lab ^&jB ^7 ^8 ^M ^c ^[ ^ \007 \t \r\n \n\n\n \303\251 \344\270 text")
                    .split(" "));

    private static final int[] NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7, 9, 11, 17, 24, 25, 31, 44, 80, 999};

    @TestFactory
    Stream<DynamicTest> cuttingAStreamChangesNeitherThePictureNorTheAnswers() {
        return forEachSetup(settings -> {
            Random random = new Random(5);
            Rig whole = Rig.with(settings);
            Rig cut = Rig.with(settings);
            for (int round = 0; round < 12; round++) {
                byte[] stream = stream(random);
                whole.console.write(0, stream);
                int from = 0;
                while (from < stream.length) {
                    int to = Math.min(stream.length, from + random.nextInt(7));
                    cut.console.write(0, stream, from, to);
                    from = to;
                }
                assertArrayEquals(whole.pixels(), cut.pixels());
                assertEquals(whole.typed(), cut.typed());
                assertEquals(List.of(whole.tones, whole.sizes), List.of(cut.tones, cut.sizes));
            }
        });
    }

    /** What allocates nothing cannot grow. */
    @TestFactory
    Stream<DynamicTest> textColoursAndMovesAllocateNothingOnceTheHistoryIsFull() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] flood = "\033[1;32mtext\033[m\033[5C\033[A\tmore \u00E9\r\n\n"
                .repeat(5000)
                .getBytes(StandardCharsets.UTF_8);
        return forEachSetup(settings -> {
            Console console = Rig.with(settings).console;
            console.write(0, flood);
            long before = threads.getCurrentThreadAllocatedBytes();
            console.write(0, flood);
            long allocated = threads.getCurrentThreadAllocatedBytes() - before;
            assertTrue(allocated < 4096, allocated + " bytes");
        });
    }

    private static Stream<DynamicTest> forEachSetup(ThrowingConsumer<String[]> test) {
        return SETUPS.stream().map(setup -> DynamicTest.dynamicTest(setup, () -> test.accept(setup.split(" "))));
    }

    private static byte[] stream(Random random) {
        StringBuilder text = new StringBuilder();
        for (int left = 150; left > 0; left--) {
            for (char each : PIECES.get(random.nextInt(PIECES.size())).toCharArray()) {
                text.append(each == '#' ? String.valueOf(NUMBERS[random.nextInt(NUMBERS.length)]) : each);
            }
            text.append((char) random.nextInt(256));
        }
        return text.toString().replace('^', '\033').getBytes(StandardCharsets.ISO_8859_1);
    }
}
