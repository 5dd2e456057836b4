package org.scanline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.scanline.product.rig.BundleManifest;
import org.scanline.product.rig.Checkout;

/** The manifests are the architecture; this holds them to docs/architecture.md. */
final class DependencyDirectionTest {
    private static final String PREFIX = "org.scanline.";
    private static final Path BUNDLES = Checkout.THIS.root().resolve("bundles");

    /** Each may need only those before it. */
    private static final List<String> CORE =
            named("formats hardware font keymap palette screenmap terminal console deploy cli");

    private static final List<String> PARTS =
            named("font.ui keymap.ui palette.ui screenmap.ui hardware.ui terminal.ui console.ui deploy.ui");

    private static final String BASE = PREFIX + "ui";
    private static final String CHECKS = PREFIX + "check.ui";
    private static final String WORKBENCH = PREFIX + "workbench";

    private static final List<String> UI =
            Stream.concat(PARTS.stream(), Stream.of(BASE, CHECKS, WORKBENCH)).toList();

    private static final List<String> ALL =
            Stream.concat(CORE.stream(), UI.stream()).toList();

    @Test
    void everyBundleHasItsPlace() throws IOException {
        try (Stream<Path> folders = Files.list(BUNDLES)) {
            Set<String> found = folders.filter(folder -> Files.exists(folder.resolve("META-INF")))
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.endsWith(".tests") && !name.endsWith(".testing"))
                    .collect(Collectors.toSet());
            assertEquals(Set.copyOf(ALL), found);
        }
    }

    @ParameterizedTest
    @FieldSource("CORE")
    void theCoreNeedsOnlyWhatIsBelowItAndNothingOfEclipse(String bundle) throws IOException {
        List<String> below = CORE.subList(0, CORE.indexOf(bundle));

        assertNeedsNo(bundle, needed -> needed.startsWith(PREFIX) && !below.contains(needed));
        assertNeedsNo(bundle, needed -> needed.startsWith("org.eclipse.") || needed.startsWith("org.osgi."));
    }

    @ParameterizedTest
    @FieldSource("UI")
    void theUserInterfaceSharesOnlyTheBaseAndTheChecks(String bundle) throws IOException {
        assertNeedsNo(bundle, needed -> PARTS.contains(needed) || needed.equals(WORKBENCH));
        assertNeedsNo(bundle, (PREFIX + "cli")::equals);
    }

    @Test
    void theBaseKnowsNothingOfTheChecks() throws IOException {
        assertNeedsNo(BASE, CHECKS::equals);
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void internalPackagesAreNotExported(String bundle) throws IOException {
        assertEquals(
                List.of(),
                names(bundle, "Export-Package")
                        .filter(name -> name.contains(".internal"))
                        .toList());
    }

    private static void assertNeedsNo(String bundle, Predicate<String> forbidden) throws IOException {
        Stream<String> needed = Stream.concat(names(bundle, "Require-Bundle"), names(bundle, "Import-Package"));
        assertEquals(List.of(), needed.filter(forbidden).toList());
    }

    private static Stream<String> names(String bundle, String header) throws IOException {
        return BundleManifest.of(BUNDLES.resolve(bundle)).names(header);
    }

    private static List<String> named(String words) {
        return Stream.of(words.split(" ")).map(PREFIX::concat).toList();
    }
}
