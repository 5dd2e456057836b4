package org.scanline.console;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.scanline.console.pcvt.PcvtDevice;
import org.scanline.console.syscons.SysconsDevice;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;

/** Issues every ioctl and tool flag with seeded random arguments. A refusal is fine; any other failure is not. */
class ControlNoiseTest {
    private static final int STEPS = Integer.getInteger("scanline.noise.steps", 400);
    private static final int[] NUMBERS = {
        Integer.MIN_VALUE,
        -257,
        -2,
        -1,
        0,
        0,
        1,
        1,
        2,
        3,
        4,
        5,
        7,
        8,
        14,
        16,
        24,
        28,
        30,
        31,
        80,
        132,
        143,
        255,
        256,
        258,
        259,
        65_536,
        Integer.MAX_VALUE
    };
    private static final List<ConsoleProcess> PROCESSES = List.of(signal -> {}, signal -> {});

    private final Random random = new Random(Integer.getInteger("scanline.noise.seed", 1));

    @TestFactory
    Stream<DynamicTest> noRequestBreaksTheConsole() {
        return Stream.of(
                        "driver=syscons options.SC_PIXEL_MODE=1 saver=snake mouse=true",
                        "driver=syscons adapter=ega saver=star",
                        "driver=syscons adapter=cga mouse=true",
                        "driver=pcvt options.XSERVER=1 options.PCVT_EMU_MOUSE=1 options.PCVT_PRETTYSCRNS=1",
                        "driver=pcvt adapter=ega pcvt.mode=hpvt pcvt.high_font=builtin",
                        "driver=pcvt adapter=mda")
                .map(setup -> DynamicTest.dynamicTest(setup, () -> {
                    Rig rig = Rig.with(setup.split(" "));
                    Class<?> device = setup.contains("pcvt") ? PcvtDevice.class : SysconsDevice.class;
                    for (int step = 0; step < STEPS; step++) {
                        rig.console.ioctl(device, random.nextInt(3), own -> request(device, own));
                        use(rig);
                    }
                }));
    }

    private void use(Rig rig) {
        Console console = rig.console;
        switch (random.nextInt(8)) {
            case 0 -> {
                String command = command(console);
                assertDoesNotThrow(() -> console.run(random.nextInt(3), command), command);
            }
            case 1 -> console.key(new KeyEvent(pick(List.of(Key.values())), random.nextBoolean()));
            case 2 ->
                console.mouse(
                        new MouseEvent(random.nextInt(900), random.nextInt(700), random.nextInt(4), random.nextInt(4)));
            case 3 -> rig.pass(random.nextInt(300));
            case 4 -> rig.write("\033[" + random.nextInt(70) + ";" + random.nextInt(140) + "Htext\n\033P1;1{@~~\033\\");
            case 5 -> {
                Snapshot shot = console.snapshot(console.frontScreen());
                assertEquals(shot.size().columns() * shot.size().rows(), shot.cells().length);
                shot.character(shot.cursorRow(), shot.cursorColumn());
            }
            default -> rig.adapter(adapter -> adapter.isAnimated());
        }
        if (random.nextInt(40) == 0) {
            rig.pixels();
        }
    }

    /** Follows the completions, with a number here and there. */
    private String command(Console console) {
        String line = pick(console.tools()).name();
        for (int left = random.nextInt(6); left > 0; left--) {
            List<String> offered = console.complete(line + " ");
            line += " " + (offered.isEmpty() || random.nextInt(5) == 0 ? value(int.class) : pick(offered));
        }
        return line;
    }

    private boolean request(Class<?> type, Object device) throws IoctlException {
        Method part = pick(methodsOf(type).stream()
                .filter(method -> method.getParameterCount() == 0)
                .toList());
        Method request = pick(methodsOf(part.getReturnType()));
        Object[] arguments =
                Stream.of(request.getParameterTypes()).map(this::value).toArray();
        try {
            if (Stream.of(arguments).allMatch(argument -> argument != null)) {
                request.invoke(part.invoke(device), arguments);
            }
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof IoctlException)) {
                throw new AssertionError(request.getName() + List.of(arguments), e.getCause());
            }
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
        return true;
    }

    /** Null for what cannot be made up, such as a font. */
    private Object value(Class<?> type) {
        if (type.isRecord() && type.getPackageName().startsWith(Console.class.getPackageName())) {
            return record(type);
        }
        return switch (type.getSimpleName()) {
            case "int" -> NUMBERS[random.nextInt(NUMBERS.length)];
            case "boolean" -> random.nextBoolean();
            case "String" -> pick(List.of("", "*", "fade", "fred", "warp", "\0\u20AC" + "x".repeat(20)));
            case "byte[]" -> new byte[pick(List.of(0, 3, 256, 2048, 3584, 4096))];
            case "int[]" -> random.ints(random.nextInt(300)).toArray();
            case "ConsoleProcess" -> pick(PROCESSES);
            default -> null;
        };
    }

    private Object record(Class<?> type) {
        List<Object> parts = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            parts.add(value(component.getType()));
        }
        try {
            return type.getDeclaredConstructors()[0].newInstance(parts.toArray());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static List<Method> methodsOf(Class<?> type) {
        return Stream.of(type.getMethods())
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
