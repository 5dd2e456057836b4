package org.scanline.deploy.check.internal.keymap;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Words;

/** Passwords and commands may need any printable ASCII character. */
final class AsciiCheck implements Check<Keyboard> {
    @Override
    public void run(Keyboard keyboard, Consumer<Finding> findings) {
        List<Integer> missing = IntStream.rangeClosed(' ', '~')
                .boxed()
                .filter(character -> !keyboard.typing().characters().contains(character))
                .toList();
        if (!missing.isEmpty()) {
            findings.accept(keyboard.file()
                    .warning(
                            "ascii-not-typed",
                            "no key types " + Words.characters(missing) + ", so a password or command with "
                                    + (missing.size() == 1 ? "it" : "one of them") + " cannot be entered"));
        }
    }
}
