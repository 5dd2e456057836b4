package org.scanline.terminal.pcvt;

import org.scanline.terminal.Cells;

/** The renditions and the attribute byte, which SGR keeps only loosely in step. */
final class Pen {

    static final int BOLD = 1;
    static final int UNDERLINE = 2;
    static final int BLINK = 4;
    static final int INVERSE = 8;

    private static final int GREY = 0x07;
    private static final int BRIGHT_BIT = 0x08;
    private static final int BACKGROUND = 0x70;
    private static final int BLINK_BIT = 0x80;

    private final PcvtEmulation emulation;
    private int attribute;
    private int renditions;
    private boolean kernelMessage;

    Pen(PcvtEmulation emulation) {
        this.emulation = emulation;
    }

    /** The attribute to print with. */
    int ink() {
        return kernelMessage ? emulation.kernelAttribute() : attribute;
    }

    int attribute() {
        return attribute;
    }

    int renditions() {
        return renditions;
    }

    void set(int newAttribute, int newRenditions) {
        attribute = newAttribute;
        renditions = newRenditions;
    }

    void reset() {
        set(emulation.attribute(0), 0);
    }

    void setKernelMessage(boolean on) {
        kernelMessage = on;
    }

    /** Makes the attribute the one that the present renditions show as, if the kernel allows it. */
    void storeInColourTable() {
        emulation.setAttribute(renditions, attribute);
    }

    /** SGR. Unless a parameter touches the attribute itself, the colours are discarded for those of the renditions. */
    void select(Parameters parameters) {
        boolean traditional = emulation.isTraditional();
        boolean touched = false;
        for (int index = 0; index < parameters.size(); index++) {
            int value = parameters.get(index);
            if (value >= 30 && value <= 37) {
                int bright = traditional ? (renditions & BOLD) * BRIGHT_BIT : 0;
                attribute = attribute & BACKGROUND | Cells.ansiColour(value - 30) | bright;
                touched = true;
            } else if (value >= 40 && value <= 47) {
                attribute = attribute & ~BACKGROUND | Cells.ansiColour(value - 40) << 4;
                touched = true;
            } else {
                renditions = renditionsAfter(value);
                touched |= traditional && editAttribute(value);
            }
        }
        if (!touched || !emulation.options().display().hasColour()) {
            attribute = emulation.attribute(renditions);
        }
    }

    private int renditionsAfter(int value) {
        return switch (value) {
            case 0 -> 0;
            case 1 -> renditions | BOLD;
            case 4 -> renditions | UNDERLINE;
            case 5 -> renditions | BLINK;
            case 7 -> renditions | INVERSE;
            case 22 -> renditions & ~BOLD;
            case 24 -> renditions & ~UNDERLINE;
            case 25 -> renditions & ~BLINK;
            case 27 -> renditions & ~INVERSE;
            default -> renditions;
        };
    }

    /** What a rendition also does in traditional mode. Returns whether that counts as touching the attribute. */
    private boolean editAttribute(int value) {
        switch (value) {
            case 0 -> {
                attribute = 0;
                return false;
            }
            case 1 -> attribute = greyIfCleared() | BRIGHT_BIT;
            case 5 -> attribute |= BLINK_BIT;
            case 7 -> attribute = Cells.swapColours(greyIfCleared());
            case 22 -> attribute &= ~BRIGHT_BIT;
            case 25 -> attribute &= ~BLINK_BIT;
            case 27 -> attribute = Cells.swapColours(attribute);
            default -> {
                return false;
            }
        }
        return true;
    }

    private int greyIfCleared() {
        return attribute == 0 ? GREY : attribute;
    }
}
