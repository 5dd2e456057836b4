package org.scanline.check.ui.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.ResourcesPlugin;
import org.scanline.console.Configuration;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Checker;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.ui.Document;
import org.scanline.ui.live.Homes;
import org.scanline.ui.live.OpenFiles;

/**
 * Checks the workspace's configurations with their files, and every open file. It repeats only the reviews that an
 * edit concerns. Not thread-safe.
 */
final class Reviewer {
    private final OpenFiles files = new OpenFiles();
    private final Map<Path, Review> known = new HashMap<>();

    /** The value of each open file at the last look, or its failure. */
    private Map<Path, Object> states = Map.of();

    private Optional<Path> front = Optional.empty();

    void forget() {
        known.clear();
    }

    /** Takes the open documents, the one in front first. */
    Outcome review(List<Document<?>> open) {
        List<Document<?>> documents = open.stream()
                .filter(document -> Checker.knows(document.formats()))
                .toList();
        Set<Path> changed = changedSinceLastLook(documents);
        known.values().removeIf(review -> !Collections.disjoint(review.files(), changed));

        Map<Path, Review> reviews = new LinkedHashMap<>();
        documents.stream()
                .filter(document -> document.value() instanceof Configuration)
                .forEach(document -> addConfiguration(document.path(), reviews));
        Homes.in(ResourcesPlugin.getWorkspace().getRoot()).forEach(file -> addConfiguration(file, reviews));
        for (Document<?> document : documents) {
            Path real = FileNames.real(document.path());
            if (reviews.values().stream().noneMatch(review -> review.files().contains(real))) {
                Homes.of(document.path(), files)
                        .ifPresentOrElse(
                                home -> addConfiguration(home, reviews),
                                () -> reviews.put(real, known.computeIfAbsent(real, file -> reviewAlone(document))));
            }
        }
        known.keySet().retainAll(reviews.keySet());
        return Outcome.of(List.copyOf(reviews.values()), documents);
    }

    /** A file that comes to the front counts too: what it names outside the workspace changes unannounced. */
    private Set<Path> changedSinceLastLook(List<Document<?>> documents) {
        Map<Path, Object> now = new LinkedHashMap<>();
        for (Document<?> document : documents) {
            Optional<Diagnostic> failure = document.failure();
            now.put(
                    FileNames.real(document.path()),
                    failure.isPresent() ? failure.get() : Objects.requireNonNull(document.value()));
        }
        Set<Path> changed = new HashSet<>(states.keySet());
        changed.addAll(now.keySet());
        // Values are immutable, and comparing two large fonts would cost as much as checking one.
        changed.removeIf(file -> states.get(file) == now.get(file));
        Optional<Path> first = now.keySet().stream().findFirst();
        if (!first.equals(front)) {
            first.ifPresent(changed::add);
        }
        states = now;
        front = first;
        return changed;
    }

    private void addConfiguration(Path file, Map<Path, Review> reviews) {
        Path real = FileNames.real(file);
        reviews.putIfAbsent(real, known.computeIfAbsent(real, same -> reviewConfiguration(file)));
    }

    private Review reviewConfiguration(Path file) {
        Set<Path> concerned = new HashSet<>(Set.of(FileNames.real(file)));
        try {
            Configuration configuration = files.configuration(file);
            Setup.of(configuration).files().forEach(named -> concerned.add(FileNames.real(named)));
            return new Review(
                    file,
                    true,
                    TargetSystem.of(configuration),
                    concerned,
                    checker().check(configuration));
        } catch (FormatException e) {
            return new Review(file, true, TargetSystem.of(Configuration.DEFAULT), concerned, Checker.unreadable(e));
        }
    }

    private Review reviewAlone(Document<?> document) {
        Path file = document.path();
        Checker checker = Choices.targetOf(file).map(checker()::forTarget).orElseGet(this::checker);
        Loaded<?> loaded = document.loaded();
        return new Review(
                file,
                false,
                checker.targetOf(loaded),
                Set.of(FileNames.real(file)),
                checker.check(file.toString(), loaded));
    }

    private Checker checker() {
        return Checker.DEFAULT.withResolver(files).withText(Choices.text());
    }
}
