package org.scanline.product.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder that p2 manages: Scanline or a plain IDE. */
public record Installation(Path folder) {
    private static final String BUNDLES = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    public static Installation unpackScanline(Path into) throws Exception {
        Files.createDirectories(into);
        User.succeed(new ProcessBuilder("tar", "-xzf", Checkout.THIS.archive().toString()).directory(into.toFile()));
        return new Installation(into.resolve("scanline"));
    }

    public static Installation copyPlainIde(Path to) throws Exception {
        User.succeed(new ProcessBuilder("cp", "-R", Checkout.THIS.plainIde().toString(), to.toString()));
        return new Installation(to);
    }

    public Path script() {
        return folder.resolve("scanline");
    }

    /** The versions of the bundles in use, by name. */
    public Map<String, String> bundles() throws IOException {
        return Files.readAllLines(folder.resolve(BUNDLES)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(","))
                .collect(Collectors.toMap(fields -> fields[0], fields -> fields[1]));
    }

    /** The jar or folder of a bundle in use. */
    public Path fileOf(String bundle) throws IOException {
        Path unpacked = folder.resolve("plugins/" + bundle + "_" + bundles().get(bundle));
        return Files.isDirectory(unpacked) ? unpacked : Path.of(unpacked + ".jar");
    }

    /** Starts the platform without a start script. */
    public ProcessBuilder platform(User user, Object... arguments) throws IOException {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-XX:+UseSerialGC",
                "-Xms192m",
                "-Duser.home=" + user.home(),
                "-jar",
                fileOf("org.eclipse.equinox.launcher"));
        return user.program(Stream.concat(java, Stream.of(arguments)).toArray());
    }

    public void install(User user, Path site, List<String> features) throws Exception {
        String units = features.stream()
                .map(name -> "org.scanline." + name + ".feature.feature.group")
                .collect(Collectors.joining(","));
        director(user, site, "-installIU", units);
    }

    public void updateScanline(User user, Path site) throws Exception {
        director(user, site, "-uninstallIU", "org.scanline.product", "-installIU", "org.scanline.product");
    }

    private void director(User user, Path site, String... request) throws Exception {
        Stream<Object> director = Stream.of(
                "-application", "org.eclipse.equinox.p2.director", "-data", "@none", "-repository", site.toUri());
        User.succeed(platform(user, Stream.concat(director, Stream.of(request)).toArray()));
    }
}
