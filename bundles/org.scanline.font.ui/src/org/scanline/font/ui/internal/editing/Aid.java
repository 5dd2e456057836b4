package org.scanline.font.ui.internal.editing;

/** Something that the editor can show or hide. */
public enum Aid {
    GUIDES("guides"),
    NINTH_COLUMN("ninthColumn"),
    SAMPLE("sample");

    private final String id;

    Aid(String id) {
        this.id = id;
    }

    /** Its key in the preferences, and the last part of its command's id. */
    public String id() {
        return id;
    }
}
