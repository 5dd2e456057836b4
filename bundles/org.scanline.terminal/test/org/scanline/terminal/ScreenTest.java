package org.scanline.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class ScreenTest {

    private static Screen column(String cells) {
        Screen screen = new Screen(1, cells.length(), '.');
        for (int row = 0; row < cells.length(); row++) {
            screen.row(row)[0] = cells.charAt(row);
        }
        return screen;
    }

    private static String view(Screen screen, int rowsBack, int height) {
        char[] cells = new char[screen.rows() * screen.columns()];
        screen.copyTo(cells, rowsBack, height);
        return new String(cells);
    }

    @Test
    void scrollsPartsAfterTheRingHasTurned() {
        Screen screen = column("abcde");
        screen.scrollUp(0, 5, 2, '.');
        screen.scrollDown(1, 4, 1, '-');
        assertEquals("c-de.", view(screen, 0, 5));
        screen.scrollUp(1, 3, Integer.MAX_VALUE, '+');
        assertEquals("c++e.", view(screen, 0, 5));
    }

    @Test
    void historyKeepsTheNewestRows() {
        Screen screen = column("abcd");
        screen.history().setCapacity(2);
        for (int line = 0; line < 3; line++) {
            screen.scrollIntoHistory(4, '.');
        }
        assertEquals("cd..", view(screen, 1, 4));
        assertEquals("bcd.", view(screen, 99, 4));
        screen.history().setCapacity(1);
        assertEquals("cd..", view(screen, 99, 4));
    }

    @Test
    void rowsBelowTheViewStayInPlace() {
        Screen screen = column("abS");
        screen.history().setCapacity(9);
        for (int line = 0; line < 3; line++) {
            screen.scrollIntoHistory(2, '.');
        }
        assertEquals("abS", view(screen, 3, 2));
    }

    @Test
    void resizingCutsAndPadsTheHistoryToo() {
        Screen screen = column("ab");
        screen.history().setCapacity(1);
        screen.scrollIntoHistory(2, '.');
        screen.resize(2, 3, '_');
        assertEquals("a_b_._", view(screen, 1, 3));
    }

    @Test
    void refusesAnEmptyGrid() {
        assertThrows(IllegalArgumentException.class, () -> new Screen(0, 25, ' '));
    }
}
