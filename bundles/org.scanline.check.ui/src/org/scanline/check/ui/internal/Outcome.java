package org.scanline.check.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.check.Checker;
import org.scanline.deploy.check.Finding;
import org.scanline.formats.FileNames;
import org.scanline.ui.Document;
import org.scanline.ui.Mark;

/**
 * What the checks say at one moment. An open file goes by the path of its document.
 *
 * @param reviews for each open file, the review that decides its target system
 */
record Outcome(Map<Path, Review> reviews, Map<Path, List<Finding>> findings) {
    static final Outcome NONE = new Outcome(Map.of(), Map.of());

    static Outcome of(List<Review> all, List<Document<?>> documents) {
        Map<Path, List<Finding>> findings = new HashMap<>();
        for (Review review : all) {
            for (Finding finding : review.findings()) {
                addOnce(findings.computeIfAbsent(review.fileOf(finding), file -> new ArrayList<>()), finding);
            }
        }
        Map<Path, Review> reviews = new HashMap<>();
        for (Document<?> document : documents) {
            Path file = document.path();
            Path real = FileNames.real(file);
            all.stream()
                    .filter(review -> review.files().contains(real))
                    .findFirst()
                    .ifPresent(review -> reviews.put(file, review));
            Optional.ofNullable(findings.remove(real)).ifPresent(found -> findings.put(file, found));
            // The other findings are about the last good value, which is not what the user sees.
            document.failure()
                    .ifPresent(failure -> findings.put(file, List.of(Checker.unreadable(document.formats(), failure))));
        }
        return new Outcome(reviews, findings);
    }

    Optional<Review> reviewOf(Document<?> document) {
        return Optional.ofNullable(reviews.get(document.path()));
    }

    /** A configuration also shows the findings of its files, at the keys that name them. */
    List<Mark> marksOf(Document<?> document) {
        Path file = document.path();
        List<Mark> marks = new ArrayList<>();
        findings.getOrDefault(file, List.of()).forEach(finding -> marks.add(new Problem(file, finding).mark()));
        if (document.value() instanceof Configuration configuration
                && document.failure().isEmpty()) {
            reviewOf(document).ifPresent(review -> marks.addAll(marksOfFiles(configuration.at(file), review)));
        }
        return marks;
    }

    private static List<Mark> marksOfFiles(Configuration configuration, Review review) {
        List<Mark> marks = new ArrayList<>();
        for (Setting setting : configuration.settings()) {
            List<Path> named = setting.kind().namesFiles() ? configuration.files(setting.key()) : List.of();
            for (Path file : named) {
                Path real = FileNames.real(file);
                review.findings().stream()
                        .filter(finding -> review.fileOf(finding).equals(real))
                        .forEach(finding -> marks.add(new Problem(file, finding).markOn(setting, configuration)));
            }
        }
        return marks;
    }

    /** Two configurations that share a file may say the same of it. */
    private static void addOnce(List<Finding> known, Finding finding) {
        if (known.stream()
                .noneMatch(other -> other.message().equals(finding.message())
                        && other.locations().equals(finding.locations()))) {
            known.add(finding);
        }
    }
}
