package org.scanline.deploy.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.scanline.formats.Severity;

/** What a check found, and ways to ask about one rule. */
record Findings(List<Finding> all) {
    void assertQuiet() {
        assertEquals(List.of(), all);
    }

    void assertQuiet(String rule) {
        assertEquals(List.of(), of(rule));
    }

    Finding assertFires(Severity severity, String rule) {
        assertEquals(
                List.of(severity),
                of(rule).stream().map(Finding::severity).distinct().toList(),
                all.toString());
        return of(rule).get(0);
    }

    private List<Finding> of(String rule) {
        return all.stream().filter(finding -> finding.rule().equals(rule)).toList();
    }
}
