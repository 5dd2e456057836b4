package org.scanline.deploy.check.internal.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;

/** Fonts of which the console can use only one: those of one height in a text mode, and any two elsewhere. */
final class SpareFontCheck implements Check<Ensemble> {
    @Override
    public void run(Ensemble ensemble, Consumer<Finding> findings) {
        boolean byHeight = ensemble.target().isTextMode();
        ensemble.configuration()
                .ifPresent(file -> ensemble.fonts().stream()
                        .collect(Collectors.groupingBy(
                                font -> byHeight ? font.value().height() : 0,
                                TreeMap::new,
                                Collectors.mapping(font -> Path.of(font.file()), Collectors.toList())))
                        .values()
                        .stream()
                        .filter(rivals -> Set.copyOf(rivals).size() > 1)
                        .forEach(rivals -> findings.accept(findingOf(file, rivals, byHeight))));
    }

    private static Finding findingOf(Subject<Configuration> file, List<Path> rivals, boolean byHeight) {
        String names =
                rivals.stream().map(font -> String.valueOf(font.getFileName())).collect(Collectors.joining(" and "));
        String message = "%s loads one font%s, so of %s only one will show"
                .formatted(file.target().title(), byHeight ? " of each height" : "", names);
        Finding finding = ConfigurationCheck.atKey(file.warning("font-unused", message), file, Setting.FONT);
        for (Path kept : rivals) {
            List<Path> others =
                    rivals.stream().filter(other -> !other.equals(kept)).toList();
            finding = finding.fixedBy(
                    "Keep " + kept.getFileName(),
                    Configuration.class,
                    ConfigurationCheck.removing(file, Setting.FONT, others));
        }
        return finding;
    }
}
