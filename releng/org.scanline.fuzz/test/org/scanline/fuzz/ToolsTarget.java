package org.scanline.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.scanline.console.Console;
import org.scanline.console.Setup;
import org.scanline.console.ToolHelp;
import org.scanline.formats.FormatException;

/** Runs each line as a command of a driver's tools, and then uses the console that they have left. */
record ToolsTarget(String driver) implements Target {
    @Override
    public String name() {
        return "tools-" + driver;
    }

    /** For each word that completion offers after a tool's name, the commands that go on from it. */
    @Override
    public List<byte[]> seeds() {
        try {
            Console console = Console.powerOn(setup());
            List<byte[]> seeds = new ArrayList<>();
            for (ToolHelp tool : console.tools()) {
                List<String> words = new ArrayList<>(console.complete(tool.name() + " "));
                words.add("1");
                for (String word : words) {
                    String start = tool.name() + " " + word + " ";
                    String commands = console.complete(start).stream()
                            .limit(2)
                            .map(next -> start + next + "\n")
                            .collect(Collectors.joining("", "", start + "1"));
                    seeds.add(commands.getBytes(StandardCharsets.UTF_8));
                }
            }
            return seeds;
        } catch (FormatException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void run(byte[] input) throws FormatException {
        Console console = Console.powerOn(setup());
        new String(input, StandardCharsets.UTF_8).lines().forEach(line -> console.run(0, line));
        Consoles.use(console, new Random(Arrays.hashCode(input)));
    }

    private Setup setup() {
        return Consoles.setup(driver, "options.SC_PIXEL_MODE=1", "options.PCVT_EMU_MOUSE=1");
    }
}
