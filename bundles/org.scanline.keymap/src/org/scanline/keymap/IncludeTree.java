package org.scanline.keymap;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file with those that it includes.
 *
 * @param name as the including file gives it
 * @param line where the including file does so; 0 at the root
 */
public record IncludeTree(String name, Optional<Path> path, int line, List<IncludeTree> children) {
    public IncludeTree {
        children = List.copyOf(children);
    }
}
