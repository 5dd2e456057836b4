package org.scanline.deploy.transfer.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scanline.console.Configuration;
import org.scanline.console.Resolver;
import org.scanline.console.Setting;
import org.scanline.console.ToolResult;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;

/** Exports the {@code startup} commands, with the files that they load. It hears of those as the console starts. */
public final class Startup implements Resolver {
    private final Resolver resolver;
    private final Map<Path, Object> loaded = new LinkedHashMap<>();

    public Startup(Resolver resolver) {
        this.resolver = resolver;
    }

    @Override
    public <T> Loaded<T> load(Path file, Formats<T> formats, Options options) throws FormatException {
        Loaded<T> result = resolver.load(file, formats, options);
        loaded.put(file, Objects.requireNonNull(result.value()));
        return result;
    }

    /** Only the modelled tools ever succeed, so no other program can get into a script. */
    public void write(Shipment shipment, boolean sameDriver) throws FormatException {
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
                    installed.add(installed(word, shipment));
                }
                shipment.commands().on(call.orElseThrow().input(), installed);
            }
        }
    }

    private String installed(String word, Shipment shipment) throws FormatException {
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
