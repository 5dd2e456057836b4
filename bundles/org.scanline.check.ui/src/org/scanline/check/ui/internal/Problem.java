package org.scanline.check.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.Location;
import org.scanline.formats.Place;
import org.scanline.palette.TextColour;
import org.scanline.ui.Mark;
import org.scanline.ui.Spot;

/** A finding about a file, in the terms of the workbench. */
record Problem(Path file, Finding finding) {
    /** The rule whose slots are a palette's colours, by their VGA numbers. */
    private static final String PALETTE_RULE = "unreadable-colours";

    Mark mark() {
        List<Mark.Fix> fixes =
                fixes().stream().map(fix -> new Mark.Fix(fix.getLabel(), fix)).toList();
        return new Mark(finding.severity(), finding.message(), spots(), fixes);
    }

    /** The mark on the key of a configuration that names the file. */
    Mark markOn(Setting setting, Configuration configuration) {
        List<Spot> key =
                List.of(new Spot.Setting(setting.key()), new Spot.InSource(configuration.placeOf(setting.key())));
        List<Mark.Fix> links = new ArrayList<>(mark().fixes());
        links.add(new Mark.Fix("Show it in " + file.getFileName(), revealer()));
        return new Mark(finding.severity(), file.getFileName() + ": " + finding.message(), key, links);
    }

    List<QuickFix> fixes() {
        return finding.fixes().stream().map(fix -> new QuickFix(file, fix)).toList();
    }

    Reveal revealer() {
        return new Reveal(file, spots());
    }

    List<Spot> spots() {
        return finding.locations().stream().map(Problem::spotOf).toList();
    }

    /** For the Location column. */
    String where() {
        List<Location> all = finding.locations();
        if (all.isEmpty()) {
            return "whole file";
        }
        long others = all.stream().filter(all.get(0).getClass()::isInstance).count() - 1;
        return nameOf(all.get(0)) + (others == 0 ? "" : " and " + others + " more");
    }

    private String nameOf(Location location) {
        if (location instanceof Location.Slot slot) {
            return finding.rule().equals(PALETTE_RULE)
                    ? TextColour.ofVga(slot.slot()).label()
                    : "slot 0x%02X".formatted(slot.slot());
        } else if (location instanceof Location.OnKey key) {
            return "key " + key.key().name().replace('_', ' ');
        } else if (location instanceof Location.Setting setting) {
            return setting.key();
        }
        Place place = ((Location.InSource) location).place();
        if (place instanceof Place.Line line) {
            return "line " + line.line();
        }
        return place instanceof Place.Offset offset ? "byte " + offset.offset() : "whole file";
    }

    private static Spot spotOf(Location location) {
        if (location instanceof Location.Slot slot) {
            return new Spot.Slot(slot.slot());
        } else if (location instanceof Location.OnKey key) {
            return new Spot.OnKey(key.key());
        } else if (location instanceof Location.Setting setting) {
            return new Spot.Setting(setting.key());
        }
        return new Spot.InSource(((Location.InSource) location).place());
    }
}
