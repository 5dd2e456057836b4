package org.scanline.product.rig;

import java.nio.file.Path;

/** A source tree, and the places where its build leaves things. */
public record Checkout(Path root) {
    /** Tests and benchmarks run in their module's folder. */
    public static final Checkout THIS =
            new Checkout(Path.of("../..").toAbsolutePath().normalize());

    private static final String ARCH = System.getProperty("os.arch").replace("amd64", "x86_64");

    public Path archive() {
        return root.resolve("releng/org.scanline.product/target/products/scanline-linux.gtk." + ARCH + ".tar.gz");
    }

    /** The start script of the product as the build leaves it, unpacked. */
    public Path script() {
        return root.resolve("releng/org.scanline.product/target/products/org.scanline.product/linux/gtk/" + ARCH
                + "/scanline/scanline");
    }

    public Path updateSite() {
        return root.resolve("releng/org.scanline.product/target/repository");
    }

    public Path plainIde() {
        return root.resolve("releng/fixtures/plain-ide/target/products/plain-ide/linux/gtk/" + ARCH);
    }
}
