package org.scanline.deploy.check.internal;

import java.util.function.Consumer;
import org.scanline.deploy.check.Finding;

/**
 * One concern, with its rules. To add one, implement this and list it with the checks of its kind of file.
 *
 * @param <S> what is looked at
 */
public interface Check<S> {
    void run(S subject, Consumer<Finding> findings);
}
