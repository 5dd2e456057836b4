package org.scanline.terminal.pcvt;

import org.scanline.terminal.internal.Ascii;

/** The rest of a sequence that began with ESC and an ampersand. A byte that does not fit ends it. */
final class HpSequence implements Subparser {

    private enum Step {
        GROUP,
        SHOW,
        SETTING,
        ATTRIBUTE,
        AFTER_ATTRIBUTE,
        KEY,
        AFTER_KEY,
        LABEL_LENGTH,
        STRING_LENGTH,
        TEXT,
        DONE
    }

    private static final int LONGEST_STRING = 80;

    private final HpLabels labels;
    private final StringBuilder label = new StringBuilder();
    private Step step = Step.GROUP;
    /** Counted from 1; 0 sets no label. */
    private int key;

    private int labelLength;
    private int number;
    private int textLeft;

    HpSequence(HpLabels labels) {
        this.labels = labels;
    }

    @Override
    public boolean isRaw() {
        return step == Step.TEXT;
    }

    @Override
    public boolean accept(int code) {
        step = switch (step) {
            case GROUP -> group(code);
            case SHOW -> show(code);
            case SETTING -> code >= '@' && code <= 'Z' ? Step.DONE : step;
            case ATTRIBUTE -> keyDigit(code, '0', Step.AFTER_ATTRIBUTE);
            // In the short form the first digit turns out to have been the key.
            case AFTER_ATTRIBUTE -> code == 'a' ? Step.KEY : afterKey(code);
            case KEY -> keyDigit(code, '1', Step.AFTER_KEY);
            case AFTER_KEY -> afterKey(code);
            case LABEL_LENGTH -> labelLength(code);
            case STRING_LENGTH -> stringLength(code);
            case TEXT -> text(code);
            case DONE -> step;
        };
        return step != Step.DONE;
    }

    private static Step group(int code) {
        return switch (code) {
            case 'j' -> Step.SHOW;
            case 's' -> Step.SETTING;
            case 'f' -> Step.ATTRIBUTE;
            default -> Step.DONE;
        };
    }

    private Step show(int code) {
        switch (code) {
            case '@', 'C' -> labels.setVisible(code == 'C');
            case 'A', 'B' -> labels.selectSet(code == 'A');
            case 'L' -> {
                // A message for the label area, which the driver reads and never shows.
                textLeft = Math.max(number, 1);
                return Step.TEXT;
            }
            default -> {
                return digit(code);
            }
        }
        return Step.DONE;
    }

    private Step keyDigit(int code, char lowest, Step next) {
        key = code - '0';
        return code >= lowest && code <= '8' ? next : Step.DONE;
    }

    private static Step afterKey(int code) {
        return code == 'k' ? Step.LABEL_LENGTH : Step.DONE;
    }

    private Step labelLength(int code) {
        if (number > HpLabels.LENGTH) {
            return Step.DONE;
        }
        if (code != 'd') {
            return digit(code);
        }
        labelLength = number;
        number = 0;
        return Step.STRING_LENGTH;
    }

    private Step stringLength(int code) {
        if (number > LONGEST_STRING) {
            return Step.DONE;
        }
        if (code != 'L') {
            return digit(code);
        }
        textLeft = Math.max(labelLength, 1) + number;
        return Step.TEXT;
    }

    private Step digit(int code) {
        number = Parameters.extended(number, code);
        return Ascii.isDigit(code) ? step : Step.DONE;
    }

    /** The label, and then the key's string, which cannot be changed. */
    private Step text(int code) {
        if (label.length() < labelLength) {
            label.append((char) code);
        }
        if (--textLeft > 0) {
            return step;
        }
        if (key > 0) {
            labels.setUserLabel(key - 1, label.toString());
        }
        return Step.DONE;
    }
}
