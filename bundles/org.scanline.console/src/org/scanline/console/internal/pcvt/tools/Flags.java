package org.scanline.console.internal.pcvt.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scanline.console.internal.Numbers;
import org.scanline.console.internal.tool.Getopt;
import org.scanline.console.internal.tool.ToolFailure;

/** A tool's options, each with the arguments that it was given, and the words after them. */
record Flags(Map<Character, List<String>> given, List<String> operands) {
    static Flags parse(List<String> words, String letters) throws ToolFailure {
        Map<Character, List<String>> given = new HashMap<>();
        Getopt getopt = new Getopt(words, letters);
        while (getopt.next()) {
            given.computeIfAbsent(getopt.option(), option -> new ArrayList<>()).add(getopt.argument());
        }
        return new Flags(given, getopt.rest());
    }

    boolean has(char option) {
        return given.containsKey(option);
    }

    boolean hasAny(String options) {
        return options.chars().anyMatch(option -> has((char) option));
    }

    List<String> all(char option) {
        return given.getOrDefault(option, List.of());
    }

    /** The last argument of an option, or nothing. */
    String text(char option) {
        return has(option) ? all(option).get(all(option).size() - 1) : "";
    }

    int number(char option, int otherwise) {
        return has(option) ? Numbers.atoi(text(option)) : otherwise;
    }

    void requireNotBoth(char one, char other) throws ToolFailure {
        if (has(one) && has(other)) {
            throw ToolFailure.usage("-" + one + " and -" + other + " exclude each other");
        }
    }
}
