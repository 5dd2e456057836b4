package org.scanline.terminal.ui.internal.shell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;

/** Finds a locale for the console's character set, and builds one where the host has none. */
final class Locales {
    private static final String UTF_8 = "utf8";
    private static final int PATIENCE_SECONDS = 30;

    private final Path folder;
    private final List<String> installed;

    /** Locales that have to be built are kept in {@code folder}. */
    Locales(Path folder, List<String> installed) {
        this.folder = folder;
        this.installed = installed;
    }

    static List<String> installed() {
        return run("locale", "-a").orElse("").lines().toList();
    }

    /** Changes the environment's locale. As a last resort it is C, where programs keep to ASCII. */
    void select(Optional<CodePage> page, Map<String, String> environment) throws IOException {
        List<String> charmaps = page.map(Locales::charmaps).orElse(List.of("UTF-8"));
        String current = Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .map(variable -> environment.getOrDefault(variable, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("C");
        environment.keySet().removeIf(variable -> variable.startsWith("LC_") || variable.equals("LESSCHARSET"));
        Optional<String> locale = find(charmaps, current);
        if (locale.isEmpty()) {
            locale = build(charmaps);
            locale.ifPresent(name -> environment.put("LOCPATH", folder.toString()));
        }
        environment.put("LANG", locale.orElse("C"));
        // Start-up files often set LANG, which this outranks.
        environment.put("LC_CTYPE", locale.orElse("C"));
    }

    /** Prefers the user's own language, then none at all, then English. */
    private Optional<String> find(List<String> charmaps, String current) {
        List<String> wanted = charmaps.stream().map(Locales::plain).toList();
        List<String> languages =
                Stream.of(current.replaceFirst("\\..*", ""), "C", "en_US").toList();
        Stream<String> candidates =
                installed.stream().filter(name -> wanted.contains(plain(name.replaceFirst(".*\\.", ""))));
        List<String> matching = candidates.toList();
        return languages.stream()
                .flatMap(language -> matching.stream().filter(name -> name.startsWith(language + '.')))
                .findFirst()
                .or(() ->
                        matching.stream().filter(name -> wanted.contains(UTF_8)).findFirst());
    }

    private Optional<String> build(List<String> charmaps) throws IOException {
        for (String charmap : charmaps) {
            String name = "C." + charmap;
            Path locale = Files.createDirectories(folder).resolve(name);
            if (!Files.exists(locale.resolve("LC_CTYPE"))) {
                // Its exit status also reports characters that the charmap lacks, so the files decide.
                run("localedef", "--force", "--inputfile=C", "--charmap=" + charmap, locale.toString());
            }
            if (Files.exists(locale.resolve("LC_CTYPE"))) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    /** The names that the C library may know a code page by. */
    private static List<String> charmaps(CodePage page) {
        String name = page.name().toUpperCase(Locale.ROOT);
        boolean dos = name.matches("CP[48]\\d\\d");
        return dos ? List.of(name.replace("CP", "IBM"), name) : List.of(name.replace("WINDOWS-", "CP"));
    }

    private static String plain(String charmap) {
        return charmap.toLowerCase(Locale.ROOT).replace("-", "");
    }

    /** The program's output; empty if the host does not have it. */
    private static Optional<String> run(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            byte[] output = process.getInputStream().readAllBytes();
            process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            return Optional.of(new String(output, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
