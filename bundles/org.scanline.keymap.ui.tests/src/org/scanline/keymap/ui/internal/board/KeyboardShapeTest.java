package org.scanline.keymap.ui.internal.board;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanline.hardware.keyboard.Key;

class KeyboardShapeTest {
    @ParameterizedTest
    @CsvSource({"AT, 84", "ANSI, 104", "ISO, 105", "JIS, 109"})
    void eachKeyIsDrawnOnceAndFoundWhereItIsDrawn(KeyboardShape shape, int count) {
        Board board = new Board(shape, true, new Rectangle(0, 0, 1000, 400));

        assertEquals(count, shape.places(true).size());
        for (KeyPlace place : shape.places(true)) {
            Rectangle cap = board.head(place);
            assertEquals(
                    Optional.of(place),
                    board.keyAt(cap.x + cap.width / 2, cap.y + cap.height / 2).flatMap(shape::placeOf));
        }
    }

    @ParameterizedTest
    @EnumSource(KeyboardShape.class)
    void theArrowsReachEveryKey(KeyboardShape shape) {
        List<Key> reached = new ArrayList<>(List.of(Key.A));
        for (int next = 0; next < reached.size(); next++) {
            Key key = reached.get(next);
            Stream.of(
                            shape.neighbour(key, 1, 0),
                            shape.neighbour(key, -1, 0),
                            shape.neighbour(key, 0, 1),
                            shape.neighbour(key, 0, -1))
                    .filter(neighbour -> !reached.contains(neighbour))
                    .forEach(reached::add);
        }

        assertEquals(shape.places(true).size(), reached.size());
    }
}
