package org.scanline.deploy.check.internal.font;

import java.util.List;
import java.util.function.BiFunction;
import org.scanline.deploy.check.Finding;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Accents;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.design.Characters;
import org.scanline.font.design.Coverage;
import org.scanline.font.design.Fit;
import org.scanline.font.design.LookAlikes;
import org.scanline.font.design.Merge;
import org.scanline.font.design.Shapes;

/** The quick fixes that give a font characters which it lacks. */
public final class Supplies {
    private Supplies() {}

    /** Marks the blank slots among the missing characters, and adds each fix that would supply some of them. */
    public static Finding offeredOn(Finding finding, BitmapFont font, List<Integer> missing) {
        Finding result = finding.atSlots(missing.stream()
                .map(Coverage.withKnownCharacters(font)::slotOf)
                .filter(slot -> slot != BitmapFont.NO_SLOT)
                .toList());
        List<Integer> some = missing.subList(0, Math.min(missing.size(), Fit.LARGE));
        result = offer(result, font, "Compose and generate", some, Supplies::made);
        if (font.hasTable()) {
            result = offer(result, font, "Use look-alikes for", some, LookAlikes::addTo);
        }
        if (font.width() == BuiltInFonts.WIDTH && BuiltInFonts.HEIGHTS.contains(font.height())) {
            result = offer(result, font, "Copy from the built-in font", some, Supplies::copied);
        }
        return result;
    }

    private static Finding offer(
            Finding finding,
            BitmapFont font,
            String action,
            List<Integer> missing,
            BiFunction<BitmapFont, List<Integer>, BitmapFont> supply) {
        List<Integer> gained =
                Coverage.of(supply.apply(font, missing), "", missing).present();
        return gained.isEmpty()
                ? finding
                : finding.fixedBy(
                        action + " " + Characters.describe(gained, 2),
                        BitmapFont.class,
                        now -> supply.apply(now, Coverage.of(now, "", gained).missing()));
    }

    private static BitmapFont made(BitmapFont font, List<Integer> characters) {
        return Shapes.addTo(Accents.addTo(font, characters).font(), characters).font();
    }

    private static BitmapFont copied(BitmapFont font, List<Integer> characters) {
        return Merge.addTo(font, BuiltInFonts.unicode(font.height()), characters)
                .font();
    }
}
