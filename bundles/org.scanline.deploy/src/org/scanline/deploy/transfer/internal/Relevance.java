package org.scanline.deploy.transfer.internal;

import java.util.List;
import java.util.Set;
import org.scanline.console.Configuration;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.Location;
import org.scanline.formats.Severity;

/** Tells the findings that matter in an export from those that it has dealt with, or lists as a loss. */
public final class Relevance {
    /** Moving to another driver is what an export is for, and the losses tell of the others in more detail. */
    private static final Set<String> SAID_OTHERWISE = Set.of("other-driver", "font-unused", "pcvt-limit");

    private static final String CURED_BY_RECODING = "code-pages-disagree";

    private Relevance() {}

    /** Errors always matter, since they stop the export. */
    public static boolean matters(Finding finding, Shipment shipment, Configuration configuration) {
        boolean cured = finding.rule().equals(CURED_BY_RECODING)
                && shipment.recodes()
                && shipment.setup().screenMap().isEmpty();
        boolean lost = shipment.keysLeftOf(configuration).stream()
                .anyMatch(key -> finding.locations().contains(new Location.Setting(key))
                        || filesOf(configuration, key).contains(finding.file()));
        return finding.severity() == Severity.ERROR || !(cured || lost || SAID_OTHERWISE.contains(finding.rule()));
    }

    private static List<String> filesOf(Configuration configuration, String key) {
        return configuration.setting(key).filter(setting -> setting.kind().namesFiles()).stream()
                .flatMap(setting -> configuration.files(key).stream())
                .map(Object::toString)
                .toList();
    }
}
