package org.scanline.deploy.transfer.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.ToolResult;
import org.scanline.formats.FormatException;

/** Exports the {@code startup} commands, with the files that they load. */
public final class Startup {
    private Startup() {}

    /** Only the modelled tools ever succeed, so no other program can get into a script. */
    public static void write(Shipment shipment, Map<Path, Object> loaded) throws FormatException {
        boolean sameDriver = shipment.target().hasModelledDriver();
        shipment.take(Setting.STARTUP);
        for (ToolResult result : shipment.console().startupResults()) {
            Optional<Statement> call =
                    Script.command(result.command()).filter(any -> sameDriver && result.status() == 0);
            List<String> words = call.map(Statement::words).orElse(List.of());
            boolean tool = !words.isEmpty()
                    && shipment.console().tools().stream()
                            .anyMatch(help -> help.name().equals(words.get(0)));
            // kcon takes no file, but an entry of the system's database.
            if (!tool || words.get(0).equals("kcon") && words.contains("-m")) {
                shipment.lose("startup command '" + result.command() + "': would not work on "
                        + shipment.target().title());
            } else {
                List<String> installed = new ArrayList<>(words.subList(0, 1));
                for (String word : words.subList(1, words.size())) {
                    installed.add(installed(word, shipment, loaded));
                }
                shipment.commands().on(call.orElseThrow().input(), installed);
            }
        }
    }

    private static String installed(String word, Shipment shipment, Map<Path, Object> loaded) throws FormatException {
        for (Map.Entry<Path, Object> file : loaded.entrySet()) {
            if (names(word, file.getKey(), shipment.configuration())) {
                return Payload.any(shipment, file.getValue());
            }
        }
        return word;
    }

    /** Tools add a suffix, and vidcontrol the size too. */
    private static boolean names(String word, Path file, Configuration configuration) {
        try {
            String given = Pattern.quote(configuration.resolve(word).toString());
            return file.toString().matches(given + "(-8x\\d+)?(\\.(fnt|kbd|scm|uu))?");
        } catch (InvalidPathException notAFile) {
            return false;
        }
    }
}
