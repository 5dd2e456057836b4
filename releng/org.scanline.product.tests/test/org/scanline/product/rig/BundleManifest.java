package org.scanline.product.rig;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The headers of a bundle, from its jar or its folder. */
public record BundleManifest(Manifest manifest) {
    public static BundleManifest of(Path bundle) throws IOException {
        if (Files.isDirectory(bundle)) {
            try (InputStream in = Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
                return new BundleManifest(new Manifest(in));
            }
        }
        try (JarFile jar = new JarFile(bundle.toFile())) {
            return new BundleManifest(jar.getManifest());
        }
    }

    /** The bundles or packages that a header lists, without their attributes. */
    public Stream<String> names(String header) {
        return clauses(header).map(BundleManifest::name);
    }

    public Stream<String> reexportedBundles() {
        return clauses("Require-Bundle")
                .filter(clause -> clause.contains("reexport"))
                .map(BundleManifest::name);
    }

    private Stream<String> clauses(String header) {
        // Quoted values may hold commas.
        return Stream.ofNullable(manifest.getMainAttributes().getValue(header))
                .map(value -> value.replace("\"reexport\"", "reexport").replaceAll("\"[^\"]*\"", ""))
                .flatMap(value -> Stream.of(value.split(",")));
    }

    private static String name(String clause) {
        return clause.split(";")[0].strip();
    }
}
