package org.scanline.font.design.internal;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.scanline.font.Bitmap;
import org.scanline.font.design.internal.Arms.Weight;

/**
 * Where box lines lie across one direction of a cell: the columns of upright lines, or the rows of level ones. A double
 * line fills {@code pair} except for its {@code gap}.
 */
record Axis(int size, Span light, Span heavy, Span pair, Span gap) {
    static Axis centred(int size, int stroke) {
        int from = (size - stroke) / 2;
        return around(size, new Span(from, from + stroke));
    }

    private static Axis around(int size, Span light) {
        int stroke = light.length();
        int swell = (stroke + 1) / 2;
        Span heavy = new Span(light.from() - swell, light.to() + swell);
        return new Axis(size, light, heavy, new Span(light.from() - stroke, light.to() + stroke), light);
    }

    /** Follows the upright lines that a font already has, so that new pieces meet them. */
    Axis following(Optional<Bitmap> lightLine, Optional<Bitmap> heavyLine, Optional<Bitmap> doubleLine) {
        Axis axis = inked(lightLine).map(span -> around(size, span)).orElse(this);
        Optional<Span> ownPair = inked(doubleLine);
        Optional<Span> ownGap = ownPair.flatMap(
                span -> gapIn(span, x -> doubleLine.orElseThrow().get(x, 0)));
        Span ownHeavy =
                inked(heavyLine).filter(span -> !span.equals(axis.light)).orElse(axis.heavy);
        return ownGap.isPresent()
                ? new Axis(size, axis.light, ownHeavy, ownPair.orElseThrow(), ownGap.get())
                : new Axis(size, axis.light, ownHeavy, axis.pair, axis.gap);
    }

    Span spanOf(Weight weight) {
        return switch (weight) {
            case NONE, LIGHT -> light;
            case HEAVY -> heavy;
            case DOUBLE -> pair;
        };
    }

    private static Optional<Span> inked(Optional<Bitmap> line) {
        return line.map(bitmap -> Span.columnsOf(bitmap.region(0, 0, bitmap.width(), 1)))
                .filter(span -> span.length() > 0);
    }

    private static Optional<Span> gapIn(Span pair, IntPredicate ink) {
        int from = pair.from();
        while (from < pair.to() && ink.test(from)) {
            from++;
        }
        int to = from;
        while (to < pair.to() && !ink.test(to)) {
            to++;
        }
        return from < to ? Optional.of(new Span(from, to)) : Optional.empty();
    }
}
