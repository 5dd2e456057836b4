package org.scanline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.product.rig.Desktop;
import org.scanline.product.rig.Installation;
import org.scanline.product.rig.User;

/** What install-desktop adds, used through the desktop's own tools. */
final class DesktopFilesTest {
    private static final List<String> COMMANDS =
            List.of("render", "type", "convert", "info", "check", "fit", "export", "import");

    private static final List<String> DESKTOP_TOOLS = List.of("gio", "update-mime-database", "desktop-file-validate");

    private static User user;
    private static Path installer;
    private static Path command;
    private static Path share;

    @RegisterExtension
    final Desktop desktop = new Desktop();

    @BeforeAll
    static void install(@TempDir Path folder) throws Exception {
        user = User.current(folder);
        installer = Installation.unpackScanline(folder.resolve("my $tools"))
                .folder()
                .resolve("install-desktop");
        command = user.home().resolve(".local/bin/scanline");
        share = user.home().resolve(".local/share");
        user.run(installer);
    }

    @Test
    void aConfigurationOpensInScanline() throws Exception {
        assumeTrue(DESKTOP_TOOLS.stream().allMatch(tool -> Files.isExecutable(Path.of("/usr/bin", tool))));
        Path file = Files.writeString(user.home().resolve("my own.console"), "driver = 'pcvt'\n");

        assertEquals("", user.run("desktop-file-validate", share.resolve("applications/scanline.desktop")));
        desktop.start(user.program("gio", "open", file));

        desktop.awaitWindow("my own.console");
    }

    @Test
    void bashCompletesCommandsOptionsAndSystems() throws Exception {
        assertEquals(COMMANDS, completions(""));
        assertEquals(List.of("--no-cursor"), completions("render", "--no"));
        assertEquals(List.of("linux", "linux-vga"), completions("check", "--target", "li"));
    }

    @Test
    void theManualPageNamesEveryOption() throws Exception {
        String page = Files.readString(share.resolve("man/man1/scanline.1")).replace("\\-", "-");
        for (String name : COMMANDS) {
            assertTrue(page.contains(".SS " + name), name);
            List<String> missing = Pattern.compile("--[a-z-]+")
                    .matcher(user.run(command, name, "--help"))
                    .results()
                    .map(MatchResult::group)
                    .filter(option -> !page.contains(option))
                    .toList();
            assertEquals(List.of(), missing, name);
        }
    }

    @Test
    void itCanBeTakenOutAgain() throws Exception {
        Path prefix = user.home().resolve("elsewhere");
        user.run(installer, prefix);
        assertTrue(Files.exists(prefix.resolve("bin/scanline")));

        user.run(installer, "--remove", prefix);

        assertFalse(user.run("find", prefix, "!", "-type", "d").contains("scanline"));
    }

    private static List<String> completions(String... words) throws Exception {
        String script = """
                . "$1"
                COMP_WORDS=("$2" $3 "$4")
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _scanline "$2" "$4" "${COMP_WORDS[-2]}"
                printf '%s\\n' "${COMPREPLY[@]}"
                """;
        String before = String.join(" ", List.of(words).subList(0, words.length - 1));
        Path completion = share.resolve("bash-completion/completions/scanline");
        return user.run("bash", "-c", script, "bash", completion, command, before, words[words.length - 1])
                .lines()
                .toList();
    }
}
