package org.scanline.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void eachDriversPageNamesItsOwnKeysItsOptionsAndItsTools() throws Exception {
        for (String driver :
                Configuration.DEFAULT.setting(Setting.DRIVER).orElseThrow().choices()) {
            Console console = Rig.with("driver=" + driver).console;
            Stream<String> keys = console.setup().configuration().settings().stream()
                    .map(Setting::key)
                    .filter(key -> key.contains("."))
                    .map(key -> key.replace(Setting.OPTIONS, ""));
            String page = Files.readString(Path.of("../../docs", driver + ".md"));
            List<String> missing = Stream.concat(keys, console.tools().stream().map(ToolHelp::name))
                    .filter(name -> !page.contains("`" + name))
                    .toList();
            assertEquals(List.of(), missing, driver);
        }
    }
}
