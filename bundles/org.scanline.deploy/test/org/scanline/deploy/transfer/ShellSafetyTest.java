package org.scanline.deploy.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;

/** Sources exports with the real sh. Its path has no programs, its tools are functions and its screens are files. */
@DisabledOnOs(OS.WINDOWS)
class ShellSafetyTest {
    private static final String HOSTILE = "it's \"a\" $(: >ran) `: >ran`; *\\";
    private static final List<String> SOURCED =
            List.of("rc.conf", "vconsole.conf", "console-setup", "keyboard", "rc.local", "try.sh");
    private static final String TOOLS =
            "kbdcontrol vidcontrol loadfont scon kcon cursor setfont loadkeys setvtrgb mapscrn kbd_mode kbdrate setleds setmetamode setterm wsfontload wsconsctl";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(TargetSystem.class)
    void hostileNamesRunNothingAndEveryNamedFileIsThere(TargetSystem target) throws Exception {
        Projects projects = new Projects(folder);
        BitmapFont font = BuiltInFonts.cp437(16).withTable();
        projects.write(HOSTILE + ".bdf", FontFormats.BDF, font.withName(HOSTILE));
        Configuration configuration = projects.project(
                        HOSTILE + "\n: >ran", "keymap='de.iso.kbd'; palette='colours.vtrgb'")
                .with(Setting.FONT, HOSTILE + ".bdf")
                .with(Setting.STARTUP, List.of(": >ran", "vidcontrol -m on; : >ran", "echo $(: >ran)"));

        Export export = projects.export(configuration, target);

        List<String> named = new ArrayList<>();
        for (String name : export.fileNames()) {
            assertTrue(name.matches("\\w[\\w.-]*"), name);
            if (SOURCED.contains(name)) {
                Pattern.compile("(?:/etc/scanline|\\.)/([\\w.-]+)")
                        .matcher(source(projects.exported(name) + "\nset"))
                        .results()
                        .forEach(match -> named.add(match.group(1)));
            }
        }
        assertFalse(Files.exists(folder.resolve("ran")));
        assertFalse(named.isEmpty());
        assertTrue(export.fileNames().containsAll(named), named.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "it's", "$(: >ran)", "`: >ran`", "\"; : >ran; \"", "$HOME\\", "é*"})
    void aToolsArgumentArrivesAsItWasWritten(String argument) throws Exception {
        Projects projects = new Projects(folder);
        String command = "kbdcontrol -f 1 '" + argument.replace("'", "'\\''") + "'";

        projects.export(Configuration.DEFAULT.with(Setting.STARTUP, command), TargetSystem.DRAGONFLY);

        for (String script : List.of("rc.local", "try.sh")) {
            assertEquals("[-f][1][" + argument + "]", source(projects.exported(script)));
        }
        assertFalse(Files.exists(folder.resolve("ran")));
    }

    @Test
    void aStartupCommandKeepsItsScreenAndItsDollars() throws Exception {
        Projects projects = new Projects(folder);

        projects.export(
                Configuration.DEFAULT.with(Setting.STARTUP, "kbdcontrol -f 1 $HOME < /dev/ttyv1"),
                TargetSystem.DRAGONFLY);
        projects.write("dev/ttyv1", "");
        source(projects.exported("rc.local"));

        assertEquals("[-f][1][$HOME]", Files.readString(folder.resolve("dev/ttyv1")));
        assertEquals(
                "kbdcontrol -f 1 '$HOME' < /dev/ttyv1",
                projects.read("out").configuration().get(Setting.STARTUP));
    }

    @Test
    void rcLocalSetsUpEachScreen() throws Exception {
        Projects projects = new Projects(folder);
        projects.write("dev/ttyC0", "");
        projects.write("dev/ttyC1", "");

        projects.export(projects.project("mine", "driver='pcvt'; size='132x25'"), TargetSystem.OPENBSD_PCVT);
        source(projects.exported("rc.local"));

        assertEquals("[-s][25][-1]", Files.readString(folder.resolve("dev/ttyC0")));
        assertEquals("[-s][25][-1]", Files.readString(folder.resolve("dev/ttyC1")));
    }

    private String source(String script) throws IOException, InterruptedException {
        Files.createDirectories(folder.resolve("dev"));
        Files.writeString(folder.resolve("script"), script.replace("/dev/", "dev/"), ISO_8859_1);
        String tools = Stream.of(TOOLS.split(" "))
                .map(tool -> tool + "() { printf '[%s]' \"$@\"; }\n")
                .collect(Collectors.joining());
        ProcessBuilder builder = new ProcessBuilder(
                        "/bin/sh",
                        "-ec",
                        tools + "dirname() { echo .; }\nfor n in C0 v0 1; do : >>dev/tty$n; done\n. ./script")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("none").toString());
        Process sh = builder.start();
        String output = CodePage.CP437.decode(sh.getInputStream().readAllBytes());
        assertEquals(0, sh.waitFor(), output);
        return output;
    }
}
