package org.scanline.ui;

import org.scanline.formats.Place;
import org.scanline.hardware.keyboard.Key;

/** A part of a document that an editor can mark and go to. Editors ignore the kinds that they do not show. */
public sealed interface Spot {
    /** A font's slot, a palette's entry or a screen map's byte. */
    record Slot(int slot) implements Spot {}

    /** A keymap's key. */
    record OnKey(Key key) implements Spot {}

    /** A configuration's key, such as {@code pcvt.mode}. */
    record Setting(String key) implements Spot {}

    /** A place in the source text. */
    record InSource(Place place) implements Spot {}
}
