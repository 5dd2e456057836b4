package org.scanline.terminal.pcvt;

import java.util.Arrays;
import org.scanline.terminal.internal.Ascii;

/** DECUDK after its bar: key numbers, each with a slash and a value in hexadecimal. */
final class UserKeyString implements Subparser {

    private final UserKeys keys;
    /** A value that fills this is too long for any key. */
    private final byte[] value = new byte[UserKeys.SPACE];

    private boolean clearFirst;
    private boolean inValue;
    private boolean escaped;
    private int key;
    private int digits;

    UserKeyString(UserKeys keys, boolean clearFirst) {
        this.keys = keys;
        this.clearFirst = clearFirst;
    }

    @Override
    public boolean isRaw() {
        return true;
    }

    @Override
    public boolean accept(int code) {
        if (escaped) {
            if (code == '\\') {
                store();
            }
            return false;
        }
        escaped = code == Ascii.ESC;
        return escaped || (inValue ? acceptValue(code) : acceptKey(code));
    }

    private boolean acceptKey(int code) {
        if (Ascii.isDigit(code)) {
            key = Parameters.extended(key, code);
            return true;
        }
        inValue = code == '/';
        return inValue;
    }

    private boolean acceptValue(int code) {
        if (code == ';') {
            store();
            return true;
        }
        int digit = Ascii.hexValue(code);
        if (digit >= 0 && digits / 2 < value.length) {
            value[digits / 2] = (byte) (value[digits / 2] << 4 | digit);
            digits++;
        }
        return digit >= 0;
    }

    private void store() {
        if (clearFirst) {
            keys.clear();
            clearFirst = false;
        }
        keys.define(key, Arrays.copyOf(value, digits / 2));
        key = 0;
        digits = 0;
        inValue = false;
    }
}
