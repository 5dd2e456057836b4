package org.scanline.console;

import java.nio.file.Path;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Source;

/** Finds the value of a file. A workbench answers with unsaved edits where it has them. */
public interface Resolver {
    /** Reads from disk. */
    Resolver FILES = new Resolver() {
        @Override
        public <T> Loaded<T> load(Path file, Formats<T> formats, Options options) throws FormatException {
            return formats.read(Source.open(file).with(options));
        }
    };

    <T> Loaded<T> load(Path file, Formats<T> formats, Options options) throws FormatException;
}
