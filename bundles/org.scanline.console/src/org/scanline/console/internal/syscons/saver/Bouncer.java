package org.scanline.console.internal.syscons.saver;

import java.util.Random;

/** A coordinate that goes back and forth between 0 and a limit. */
final class Bouncer {
    private final int limit;
    private int position;
    private int direction = 1;

    Bouncer(int limit, int start) {
        this.limit = Math.max(0, limit);
        this.position = Math.min(start, this.limit);
    }

    static Bouncer anywhere(int limit, Random random) {
        return new Bouncer(limit, random.nextInt(Math.max(0, limit) + 1));
    }

    void reverse() {
        direction = -direction;
    }

    int next() {
        if (position + direction < 0 || position + direction > limit) {
            reverse();
        }
        position = Math.max(0, Math.min(position + direction, limit));
        return position;
    }
}
