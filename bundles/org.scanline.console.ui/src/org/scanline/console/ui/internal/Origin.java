package org.scanline.console.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.deploy.ProjectTemplate;
import org.scanline.font.FontFormats;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Packing;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.live.Homes;
import org.scanline.ui.live.OpenFiles;

/** Where one file of a new project comes from: a built-in one, or a copy of an open document. */
final class Origin {
    private final String key;
    private final List<String> builtIns;
    private final List<Document<?>> open;
    private volatile int chosen;

    Origin(String key, Formats<?> formats, List<String> builtIns) {
        this.key = key;
        this.builtIns = builtIns;
        this.open = Documents.all().stream()
                .filter(document -> document.formats() == formats)
                .toList();
        // A file that belongs to no console yet is most likely the reason for making one.
        OpenFiles files = new OpenFiles();
        this.chosen = open.stream()
                .filter(document -> Homes.of(document.path(), files).isEmpty())
                .findFirst()
                .map(homeless -> builtIns.size() + open.indexOf(homeless))
                .orElse(0);
    }

    List<String> labels() {
        return Stream.concat(
                        builtIns.stream(),
                        open.stream()
                                .map(document -> "A copy of " + document.path().getFileName()))
                .toList();
    }

    /** An index into {@link #labels}. */
    int chosen() {
        return chosen;
    }

    /** Takes an index into {@link #labels}. */
    void choose(int index) {
        chosen = index;
    }

    /** The index of the chosen built-in file; the first if a copy is to replace it. */
    int builtIn() {
        return chosen < builtIns.size() ? chosen : 0;
    }

    ProjectTemplate applyTo(ProjectTemplate template) {
        return original().map(document -> withCopy(template, document)).orElse(template);
    }

    /** The document that is copied, if one is. */
    Optional<Document<?>> original() {
        return chosen < builtIns.size() ? Optional.empty() : Optional.of(open.get(chosen - builtIns.size()));
    }

    private <T> ProjectTemplate withCopy(ProjectTemplate template, Document<T> document) {
        String name = String.valueOf(document.path().getFileName());
        if (document.format().canWrite()) {
            return template.with(key, name, document.loaded());
        }
        // The formats that are only read are those of fonts, and BDF holds all that they do.
        Format<T> format = document.formats().byId(FontFormats.BDF.id()).orElseThrow();
        return template.with(
                key,
                FileNames.stem(name) + "." + format.suffixes().get(0),
                new Loaded<>(document.value(), format, Packing.NONE, List.of()));
    }
}
