package org.scanline.product.rig;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Waits for another process to get somewhere. The limit only ends a test that would never pass. */
public final class Patience {
    private static final Duration LIMIT = Duration.ofSeconds(90);
    private static final int POLL_MILLIS = 200;

    private Patience() {}

    public static void until(String what, Callable<Boolean> condition) throws Exception {
        forValue(what, () -> Optional.of(condition.call()).filter(met -> met));
    }

    public static <T> T forValue(String what, Callable<Optional<T>> attempt) throws Exception {
        Instant end = Instant.now().plus(LIMIT);
        while (Instant.now().isBefore(end)) {
            Optional<T> value = attempt.call();
            if (value.isPresent()) {
                return value.get();
            }
            Thread.sleep(POLL_MILLIS);
        }
        return fail("Waited in vain for " + what);
    }
}
