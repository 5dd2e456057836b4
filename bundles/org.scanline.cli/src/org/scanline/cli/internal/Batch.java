package org.scanline.cli.internal;

import java.util.List;
import org.scanline.formats.FormatException;

/** Works through several inputs, so that a bad one does not stop the others. */
final class Batch {
    static final int DONE = 0;
    static final int BAD_INPUT = 1;

    /** The work on one input. */
    @FunctionalInterface
    interface Step {
        void on(String input) throws FormatException;
    }

    private Batch() {}

    /** Reports each failure and returns the exit status. */
    static int run(Streams streams, List<String> inputs, Step step) {
        int status = DONE;
        for (int done = 0; done < inputs.size(); done++) {
            try {
                streams.progress(done + " of " + inputs.size() + " files");
                step.on(inputs.get(done));
            } catch (FormatException e) {
                streams.report(e.diagnostic());
                status = BAD_INPUT;
            }
        }
        return status;
    }
}
