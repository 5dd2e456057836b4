package org.scanline.console.internal.syscons.saver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.scanline.hardware.AdapterType;

/** The saver modules by name. */
public final class Savers {
    private static final Map<String, Module> TEXT = Map.of(
            "blank", Savers::displayOff,
            "green", Savers::displayOff,
            "apm", Savers::displayOff,
            "fade", stage -> stage.adapter().type().hasDac() ? new Fade(stage) : displayOff(stage),
            "star", Stars::new,
            "snake", Snake::new,
            "fred", Mascot::new);

    private static final Map<String, Module> GRAPHICS =
            Map.of("warp", Warp::new, "rain", Rain::new, "fire", Fire::new, "logo", Logo::new, "dragon", Dragon::new);

    /** A saver that is loaded. */
    @FunctionalInterface
    public interface Module {
        Saver start(Stage stage);
    }

    private Savers() {}

    /** Those in 256 colours need a colour VGA. */
    public static List<String> namesFor(AdapterType adapter) {
        Set<String> names = new TreeSet<>(TEXT.keySet());
        if (adapter == AdapterType.VGA) {
            names.addAll(GRAPHICS.keySet());
        }
        return List.copyOf(names);
    }

    public static Optional<Module> named(String name) {
        return Optional.ofNullable(TEXT.containsKey(name) ? TEXT.get(name) : GRAPHICS.get(name));
    }

    private static Saver displayOff(Stage stage) {
        stage.adapter().setDisplayOn(false);
        return () -> false;
    }
}
