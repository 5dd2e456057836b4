package org.scanline.deploy.check.internal;

import java.util.function.Consumer;
import org.scanline.deploy.check.Finding;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.Formats;

/**
 * A file of one format under the suffix of another.
 *
 * @param <T> the kind of value
 */
public record SuffixCheck<T>(Formats<T> formats) implements Check<Subject<T>> {
    @Override
    public void run(Subject<T> file, Consumer<Finding> findings) {
        String suffix = FileNames.suffix(file.file());
        Format<T> actual = file.loaded().format();
        if (actual.suffixes().isEmpty() || actual.suffixes().contains(suffix)) {
            return;
        }
        formats.all().stream()
                .filter(format -> format.suffixes().contains(suffix))
                .findFirst()
                .ifPresent(promised -> findings.accept(file.warning(
                        "wrong-suffix",
                        "the suffix .%s promises %s, but this is %s, so a tool that goes by the name will misread it; rename it to .%s"
                                .formatted(
                                        suffix,
                                        promised.title(),
                                        actual.title(),
                                        actual.suffixes().get(0)))));
    }
}
