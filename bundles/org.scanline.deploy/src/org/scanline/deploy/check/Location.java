package org.scanline.deploy.check;

import org.scanline.formats.Place;
import org.scanline.hardware.keyboard.Key;

/** The part of a file that a finding is about. */
public sealed interface Location {
    /** A font's slot, or a palette's entry. */
    record Slot(int slot) implements Location {}

    /** A keymap's key. */
    record OnKey(Key key) implements Location {}

    /** A configuration's key, such as {@code pcvt.mode}. */
    record Setting(String key) implements Location {}

    /** A line of a text file, or a byte of a binary one. */
    record InSource(Place place) implements Location {}
}
