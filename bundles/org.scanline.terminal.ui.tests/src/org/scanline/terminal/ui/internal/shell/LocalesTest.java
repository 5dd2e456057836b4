package org.scanline.terminal.ui.internal.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanline.formats.CodePage;

class LocalesTest {
    private static final List<String> INSTALLED =
            List.of("C", "C.utf8", "de_DE.iso88591", "de_DE.utf8", "en_US.iso88591");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "de_DE.UTF-8, iso-8859-1, de_DE.iso88591",
        "fr_FR.UTF-8, iso-8859-1, en_US.iso88591",
        "de_DE.ISO-8859-1, , de_DE.utf8",
        "POSIX, , C.utf8"
    })
    void theLocaleHasTheConsolesCharacterSetAndIfItCanTheUsersLanguage(String users, String page, String expected)
            throws IOException {
        Map<String, String> environment = new HashMap<>(Map.of("LC_ALL", users));
        new Locales(folder, INSTALLED).select(Optional.ofNullable(page).flatMap(CodePage::named), environment);
        assertEquals(Map.of("LANG", expected, "LC_CTYPE", expected), environment);
    }
}
