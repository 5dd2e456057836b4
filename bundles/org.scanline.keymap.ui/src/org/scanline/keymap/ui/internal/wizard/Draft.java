package org.scanline.keymap.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.keymap.Binding;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.Typing;
import org.scanline.keymap.ui.internal.editing.Wording;

/**
 * A new keymap's file.
 *
 * @param losses what its source has and it does not
 */
record Draft(byte[] content, List<String> losses) {
    static Draft of(BuiltInLayout layout, Target target, Options options, Path file) throws FormatException {
        Keymap keymap = layout.keymap(target.system(), options);
        Set<Integer> kept = new Typing(keymap).characters();
        Keymap whole = layout.keymap(Target.VT.system(), Target.VT.options(""));
        String lost = new Typing(whole)
                .characters().stream()
                        .filter(character -> Wording.isVisible(character) && !kept.contains(character))
                        .map(Binding::label)
                        .collect(Collectors.joining(" "));
        return new Draft(
                copyOf(keymap, target, options, file).content,
                lost.isEmpty() ? List.of() : List.of("the characters " + lost));
    }

    static Draft copyOf(Keymap keymap, Target target, Options options, Path file) throws FormatException {
        Report report = new Report(file.toString());
        byte[] content =
                Packing.forFileName(file.toString()).pack(target.format().write(keymap, options, report));
        return new Draft(content, report.losses());
    }

    /** Fails if the file, under this name, would be taken for one in another code page than it is in. */
    void requireTrueName(Target target, Options options, Path file) throws FormatException {
        Optional<String> charset = options.get(Options.CHARSET);
        Source source = Source.of(file.toString(), content).at(file);
        Keymap read = KeymapFormats.ALL.read(source, target.format()).value();
        if (charset.isPresent() && !read.codePage().equals(CodePage.named(charset.get()))) {
            throw source.error(
                    Place.NOWHERE,
                    "Keep \"" + charset.get()
                            + "\" in the file's name: nothing inside the file can tell its code page.");
        }
    }
}
