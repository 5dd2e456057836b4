package org.scanline.console.internal.tool;

import java.util.List;
import org.scanline.console.ToolHelp;

/** A model of one of a driver's command-line programs. */
public interface Tool {
    ToolHelp help();

    /** Returns the exit status. */
    int run(Invocation call) throws ToolFailure;

    /** The words that may follow these arguments. The caller filters them by what has been typed. */
    default List<String> completions(List<String> arguments) {
        return List.of();
    }

    /** Whether a file's name may follow these arguments. */
    default boolean takesFile(List<String> arguments) {
        return false;
    }
}
