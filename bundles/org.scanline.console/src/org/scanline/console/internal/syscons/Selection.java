package org.scanline.console.internal.syscons;

/** The marked cells of a terminal, by their index. Dragged backwards, the anchor's own cell is not among them. */
final class Selection {
    private static final int NONE = -1;

    private int anchor = NONE;
    private int end;
    private boolean dragging;

    boolean isMarked() {
        return anchor != NONE;
    }

    boolean isDragging() {
        return dragging;
    }

    int anchor() {
        return anchor;
    }

    int first() {
        return Math.min(anchor, end);
    }

    int last() {
        return end >= anchor ? end : anchor - 1;
    }

    boolean covers(int cell) {
        return isMarked() && cell >= first() && cell <= last();
    }

    void mark(int newAnchor, int newEnd) {
        anchor = newAnchor;
        end = newEnd;
    }

    /** Moves the later of the two ends, so that the mark reaches this cell. */
    void growTo(int cell) {
        if (end >= anchor) {
            end = cell;
        } else {
            anchor = cell + 1;
        }
    }

    void setDragging(boolean isDragging) {
        dragging = isDragging;
    }

    void unmark() {
        anchor = NONE;
        dragging = false;
    }
}
