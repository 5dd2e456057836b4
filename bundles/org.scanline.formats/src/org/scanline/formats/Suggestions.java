package org.scanline.formats;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** The end of an error message: "; did you mean 'x'?", or nothing if no name is close. */
    public static String hint(String misspelt, Collection<String> names) {
        return closest(misspelt, names)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    public static Optional<String> closest(String misspelt, Collection<String> names) {
        String wanted = misspelt.toLowerCase(Locale.ROOT);
        int best = Math.max(1, Math.min(3, wanted.length() / 3)) + 1;
        Optional<String> closest = Optional.empty();
        for (String name : names) {
            if (Math.abs(name.length() - wanted.length()) < best) {
                int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    closest = Optional.of(name);
                } else if (distance == best
                        && closest.isPresent()
                        && distance(misspelt, name) < distance(misspelt, closest.get())) {
                    // Some names differ by their case alone, as eacute and Eacute do.
                    closest = Optional.of(name);
                }
            }
        }
        return closest;
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
