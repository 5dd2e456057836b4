package org.scanline.formats;

/** Where in a file something is. */
public sealed interface Place {
    /** The file as a whole. */
    Place NOWHERE = new Nowhere();

    static Place line(int line, int column) {
        return new Line(line, column);
    }

    static Place offset(long offset) {
        return new Offset(offset);
    }

    /** What follows the file's name in a message. */
    String suffix();

    /** No place in particular. */
    record Nowhere() implements Place {
        @Override
        public String suffix() {
            return "";
        }
    }

    /** A place in a text file, counted from 1. */
    record Line(int line, int column) implements Place {
        @Override
        public String suffix() {
            return ":" + line + ":" + column;
        }
    }

    /** A place in a binary file, counted from 0 in the unpacked bytes. */
    record Offset(long offset) implements Place {
        @Override
        public String suffix() {
            return ":" + offset;
        }
    }
}
