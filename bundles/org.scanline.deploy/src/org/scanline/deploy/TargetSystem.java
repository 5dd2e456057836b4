package org.scanline.deploy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.hardware.AdapterType;
import org.scanline.keymap.KeymapSystem;

/** A system on which a console can be installed. */
public enum TargetSystem {
    OPENBSD_PCVT("openbsd-pcvt", "OpenBSD with pcvt", Family.PCVT, FontLimits.PCVT),
    DRAGONFLY("dragonfly", "DragonFly BSD", Family.SYSCONS, FontLimits.SYSCONS),
    FREEBSD_SC("freebsd-sc", "FreeBSD with syscons", Family.SYSCONS, FontLimits.SYSCONS),
    FREEBSD_VT("freebsd-vt", "FreeBSD with vt", Family.VT, FontLimits.VT),
    NETBSD("netbsd", "NetBSD", Family.WSCONS, FontLimits.NETBSD),
    OPENBSD("openbsd", "OpenBSD with wscons", Family.WSCONS, FontLimits.OPENBSD),
    LINUX("linux", "Linux on a frame buffer", Family.LINUX, FontLimits.FRAME_BUFFER),
    LINUX_VGA("linux-vga", "Linux in VGA text mode", Family.LINUX, FontLimits.VGA_TEXT);

    /** The console driver that a system runs. */
    public enum Family {
        PCVT,
        SYSCONS,
        VT,
        WSCONS,
        LINUX
    }

    private final String id;
    private final String title;
    private final Family family;
    private final FontLimits fonts;

    TargetSystem(String id, String title, Family family, FontLimits fonts) {
        this.id = id;
        this.title = title;
        this.family = family;
        this.fonts = fonts;
    }

    public static Optional<TargetSystem> named(String id) {
        return Arrays.stream(values())
                .filter(system -> system.id.equalsIgnoreCase(id))
                .findFirst();
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(TargetSystem::id).toList();
    }

    /** The system that the key {@code target} names, or else the usual one for the driver and adapter. */
    public static TargetSystem of(Configuration configuration) {
        return named(configuration.written(Setting.TARGET)).orElseGet(() -> switch (configuration.driver()) {
            case "pcvt" -> OPENBSD_PCVT;
            case "linux" -> configuration.adapter() == AdapterType.FRAMEBUFFER ? LINUX : LINUX_VGA;
            default -> DRAGONFLY;
        });
    }

    /**
     * The configuration with this as its target, on the system's own driver if Scanline models that. A change of
     * driver or adapter drops the keys that the new one has no use for.
     */
    public Configuration applyTo(Configuration configuration) {
        Configuration named = configuration.with(Setting.TARGET, id);
        if (!hasModelledDriver() || runs(configuration)) {
            return named;
        }
        Configuration moved = named.with(Setting.DRIVER, family.name().toLowerCase(Locale.ROOT));
        if (this == LINUX) {
            moved = moved.with(Setting.ADAPTER, AdapterType.FRAMEBUFFER.id());
        } else if (configuration.adapter() == AdapterType.FRAMEBUFFER) {
            moved = moved.with(Setting.ADAPTER, AdapterType.VGA.id());
        }
        return moved.repaired();
    }

    /** Whether the configuration's driver and adapter are those of this system. */
    public boolean runs(Configuration configuration) {
        TargetSystem usual = of(configuration.without(Setting.TARGET));
        return family == Family.LINUX ? usual == this : usual.family == family;
    }

    /** False for vt and wscons, which are previewed on one of the other drivers. */
    public boolean hasModelledDriver() {
        return family != Family.VT && family != Family.WSCONS;
    }

    /** The name on the command line and in a configuration. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public Family family() {
        return family;
    }

    public FontLimits fonts() {
        return fonts;
    }

    public KeymapSystem keymapSystem() {
        return switch (family) {
            case PCVT -> KeymapSystem.PCVT;
            case SYSCONS, VT -> KeymapSystem.SYSCONS;
            case WSCONS -> KeymapSystem.WSCONS;
            case LINUX -> KeymapSystem.LINUX;
        };
    }

    public boolean loadsPalette() {
        return isUnicode() || family == Family.PCVT;
    }

    /** Whether characters find their glyphs through a Unicode table, rather than by their byte. */
    public boolean isUnicode() {
        return family == Family.LINUX || family == Family.VT;
    }

    /** Whether the console is in a text mode of the adapter, where a VGA adds a ninth column to each cell. */
    public boolean isTextMode() {
        return family == Family.PCVT || family == Family.SYSCONS || this == LINUX_VGA;
    }
}
