package org.scanline.font.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.edit.Art.art;
import static org.scanline.font.edit.Art.assertArt;
import static org.scanline.font.edit.Art.forRandomBitmaps;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.scanline.font.Bitmap;

class PixelsTest {
    @Test
    void pathJoinsItsPointsAndMayLeaveTheBitmap() {
        List<Pixel> points = List.of(new Pixel(-2, 0), new Pixel(1, 0), new Pixel(3, 2), new Pixel(9, 2));
        assertArt("@@... ..@.. ...@@", Drawing.path(Bitmap.blank(5, 3), points, true));
        assertArt("@.@", Drawing.path(art("@@@"), List.of(new Pixel(1, 0)), false));
    }

    @Test
    void lineIsTheSameFromBothEndsAndHasOnePixelAStep() {
        forRandomBitmaps((bitmap, random) -> {
            Pixel from = new Pixel(random.nextInt(20), random.nextInt(20));
            Pixel to = new Pixel(random.nextInt(20), random.nextInt(20));
            Bitmap line = Drawing.path(Bitmap.blank(20, 20), List.of(from, to), true);
            assertEquals(line, Drawing.path(Bitmap.blank(20, 20), List.of(to, from), true));
            Box box = Box.between(from, to);
            assertEquals(Optional.of(box), Box.ofInk(line));
            assertEquals(
                    Math.max(box.width(), box.height()),
                    line.toString().chars().filter(c -> c == '@').count());
        });
    }

    @Test
    void rectanglesAreHollowOrSolid() {
        Box box = Box.between(new Pixel(3, 2), new Pixel(1, 0));
        assertArt(".@@@ .@.@ .@@@", Drawing.outline(Bitmap.blank(4, 3), box, true));
        assertArt(".@@@ .@@@ .@@@", Drawing.solid(Bitmap.blank(4, 3), box, true));
    }

    @Test
    void floodStopsAtADiagonal() {
        assertArt("@@@ @@. @..", Drawing.flood(art("..@ .@. @.."), Pixel.ORIGIN, true));
        assertArt("..@ ... @..", Drawing.flood(art("..@ .@. @.."), new Pixel(1, 1), false));
        assertArt("..", Drawing.flood(art(".."), new Pixel(2, 0), true));
    }

    @Test
    void changeInsideABoxLeavesTheRest() {
        assertArt("@.@@ @...", Drawing.inside(art("@@.@ @..."), new Box(1, 0, 2, 1), Transforms::mirror));
    }

    @Test
    void transformsHaveTheirDirections() {
        Bitmap corner = art("@@. ... ...");
        assertArt("... @.@ ...", Transforms.shift(corner, -1, 1));
        assertArt(".@@ ... ...", Transforms.mirror(corner));
        assertArt("... ... @@.", Transforms.flip(corner));
        assertArt("..@ ..@ ...", Transforms.rotate(corner, true));
        assertArt("... @.. @..", Transforms.rotate(corner, false));
        assertArt("..@ @@@ @@@", Transforms.invert(corner));
    }

    @Test
    void rotationKeepsInkInsideATallCell() {
        assertArt(".. .. .@ .@ .. ..", Transforms.rotate(art("@@ .. .. .. .. .."), true));
    }

    @Test
    void emboldeningKeepsNarrowGapsOpen() {
        assertArt("@.@@.@@", Transforms.embolden(art("@.@..@.")));
    }

    @Test
    void rowsAndColumnsMoveTheRest() {
        assertArt("@. .. .@", Transforms.insertRow(art("@. .@ @@"), 1));
        assertArt("@. @@ ..", Transforms.deleteRow(art("@. .@ @@"), 1));
        assertArt("@.@ ..@", Transforms.insertColumn(art("@@. .@@"), 1));
        assertArt("@.. .@.", Transforms.deleteColumn(art("@@. .@@"), 1));
    }

    @Test
    void transformsAreUndoneByTheirOpposites() {
        forRandomBitmaps((bitmap, random) -> {
            int right = random.nextInt(50) - 25;
            int down = random.nextInt(50) - 25;
            assertEquals(bitmap, Transforms.shift(Transforms.shift(bitmap, right, down), -right, -down));
            assertEquals(bitmap, Transforms.mirror(Transforms.mirror(bitmap)));
            assertEquals(bitmap, Transforms.flip(Transforms.flip(bitmap)));
            assertEquals(bitmap, Transforms.invert(Transforms.invert(bitmap)));
            Bitmap square = bitmap.region(0, 0, bitmap.width(), bitmap.width());
            assertEquals(square, Transforms.rotate(Transforms.rotate(square, true), false));
            Bitmap padded = bitmap.region(0, 0, bitmap.width() + 1, bitmap.height() + 1);
            int at = random.nextInt(Math.min(bitmap.width(), bitmap.height()));
            assertEquals(padded, Transforms.deleteRow(Transforms.insertRow(padded, at), at));
            assertEquals(padded, Transforms.deleteColumn(Transforms.insertColumn(padded, at), at));
            Bitmap bold = Transforms.embolden(bitmap);
            assertTrue(Drawing.overlay(bold, bitmap, Pixel.ORIGIN).equals(bold), "emboldening only adds ink");
        });
    }
}
