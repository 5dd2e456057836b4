package org.scanline.deploy.transfer.internal;

import java.util.List;
import java.util.stream.Stream;

/** Where a system keeps one kind of file, and the suffixes that its tools try on a name. */
public record Shelf(List<String> folders, List<String> suffixes) {
    /** For tools that take only a whole path. */
    public static final Shelf NONE = of("", "");

    /** Takes each list as words. The name is also tried as it is, last. */
    public static Shelf of(String folders, String suffixes) {
        return new Shelf(
                words(folders).toList(),
                Stream.concat(words(suffixes), Stream.of("")).toList());
    }

    private static Stream<String> words(String list) {
        return Stream.of(list.split(" ")).filter(word -> !word.isEmpty());
    }
}
