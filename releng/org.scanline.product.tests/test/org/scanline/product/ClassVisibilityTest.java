package org.scanline.product;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scanline.product.rig.BundleManifest;
import org.scanline.product.rig.Checkout;
import org.scanline.product.rig.Installation;

/**
 * The compiler lets a class use a type that it only gets from another bundle's method, and a test fragment lends its
 * host further bundles. Such a class would fail in the product alone.
 */
final class ClassVisibilityTest {
    private static final Installation PRODUCT =
            new Installation(Checkout.THIS.script().getParent());
    private static final Pattern CLASS_NAME = Pattern.compile("(org/(?:eclipse|osgi|scanline)/[a-z0-9/]+)/[A-Z]");
    private static final String COMPILE_TIME_ONLY = "org.eclipse.jdt.annotation";

    static List<String> ownBundles() throws IOException {
        return PRODUCT.bundles().keySet().stream()
                .filter(name -> name.startsWith("org.scanline."))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("ownBundles")
    void everyPackageThatABundleUsesIsVisibleToIt(String bundle) throws IOException {
        BundleManifest manifest = BundleManifest.of(PRODUCT.fileOf(bundle));
        Set<String> visible = new HashSet<>(manifest.names("Import-Package").toList());
        for (String required : manifest.names("Require-Bundle").toList()) {
            addExports(required, visible);
        }

        Set<String> used = packagesUsedBy(PRODUCT.fileOf(bundle));
        used.remove(COMPILE_TIME_ONLY);
        used.removeAll(visible);

        assertEquals(Set.of(), used);
    }

    private static void addExports(String bundle, Set<String> packages) throws IOException {
        BundleManifest manifest = BundleManifest.of(PRODUCT.fileOf(bundle));
        manifest.names("Export-Package").forEach(packages::add);
        for (String passedOn : manifest.reexportedBundles().toList()) {
            addExports(passedOn, packages);
        }
    }

    /** Searches the class files' text, because jdeps overlooks a type that only a called method's descriptor names. */
    private static Set<String> packagesUsedBy(Path bundle) throws IOException {
        Set<String> used = new TreeSet<>();
        Set<String> own = new HashSet<>();
        try (JarFile jar = new JarFile(bundle.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    own.addAll(packagesIn(entry.getName()));
                    used.addAll(packagesIn(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1)));
                }
            }
        }
        used.removeAll(own);
        return used;
    }

    private static List<String> packagesIn(String text) {
        return CLASS_NAME
                .matcher(text)
                .results()
                .map(match -> match.group(1).replace('/', '.'))
                .toList();
    }
}
