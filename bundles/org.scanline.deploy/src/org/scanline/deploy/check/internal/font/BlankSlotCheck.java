package org.scanline.deploy.check.internal.font;

import java.util.function.Consumer;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.Location;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;

/** Consoles erase with slot 0x20, whatever a table says that it shows. */
final class BlankSlotCheck implements Check<Subject<BitmapFont>> {
    @Override
    public void run(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        BitmapFont font = subject.value();
        int slot = FontSlots.areKept(subject) ? ' ' : font.slotOf(' ');
        if (slot < 0 || slot >= font.size() || font.glyph(slot).bitmap().isBlank()) {
            return;
        }
        Finding finding = subject.warning(
                        "ink-in-blank",
                        "slot " + Words.slot(slot)
                                + " has ink, and every erased cell shows it: the background will be patterned")
                .at(new Location.Slot(slot));
        int space = font.slotOf(' ');
        if (!font.hasTable() || space == slot || !font.glyph(slot).isMapped()) {
            finding = finding.fixedBy("Clear slot " + Words.slot(slot), BitmapFont.class, now -> cleared(now, slot));
        } else if (space != BitmapFont.NO_SLOT && font.glyph(space).bitmap().isBlank()) {
            finding = finding.fixedBy(
                    "Exchange it with the space", BitmapFont.class, now -> FontSlots.swapped(now, slot, space));
        }
        findings.accept(finding);
    }

    private static BitmapFont cleared(BitmapFont font, int slot) {
        return font.withBitmap(slot, Bitmap.blank(font.width(), font.height()));
    }
}
