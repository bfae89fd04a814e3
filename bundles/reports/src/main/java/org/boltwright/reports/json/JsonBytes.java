package org.boltwright.reports.json;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a JSON text, in UTF-8. A large result has millions of them and repeats nearly all, so each text is
 * encoded once and then copied; that takes half the time of a general generator.
 */
final class JsonBytes {
    private static final long[] TENS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000};
    private static final int LONGEST_NUMBER = 24;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] digits = new byte[LONGEST_NUMBER];
    private final @Nullable String[] texts = new String[1 << 10];
    private final byte[][] encoded = new byte[texts.length][];
    private int size;

    JsonBytes(OutputStream out) {
        this.out = out;
    }

    /** An ASCII character as it is. */
    void sign(char sign) throws IOException {
        if (size == buffer.length) {
            flush();
        }
        buffer[size++] = (byte) sign;
    }

    /** ASCII text as it is. */
    void signs(String signs) throws IOException {
        for (int i = 0; i < signs.length(); i++) {
            sign(signs.charAt(i));
        }
    }

    void string(String text) throws IOException {
        int slot = text.hashCode() * 0x9E3779B9 >>> 22;
        if (!text.equals(texts[slot])) {
            texts[slot] = text;
            encoded[slot] = quoted(text);
        }
        put(encoded[slot], 0, encoded[slot].length);
    }

    /** Rounded to at most six decimals, without trailing zeros; null if it is not finite. */
    void number(double value, int decimals) throws IOException {
        // The nudge rounds a half up on whichever side of it floating point has left the value, as with 5/16 inch.
        double scaled = Math.abs(value) * TENS[decimals] + 1e-3;
        if (!(scaled < 1e18)) {
            signs(Double.isFinite(value) ? Double.toString(value) : "null");
            return;
        }
        long rest = Math.round(scaled);
        boolean negative = value < 0 && rest > 0;
        int at = digits.length;
        for (int place = -decimals; place <= 0 || rest > 0; place++) {
            // The quick compiler does not turn a division into this multiplication by itself.
            long tenth = rest <= Integer.MAX_VALUE ? rest * 0xCCCCCCCDL >>> 35 : rest / 10;
            int digit = (int) (rest - 10 * tenth);
            if (place == 0 && at < digits.length) {
                digits[--at] = '.';
            }
            if (place >= 0 || digit != 0 || at < digits.length) {
                digits[--at] = (byte) ('0' + digit);
            }
            rest = tenth;
        }
        if (negative) {
            digits[--at] = '-';
        }
        put(digits, at, digits.length - at);
    }

    void flush() throws IOException {
        out.write(buffer, 0, size);
        size = 0;
    }

    private void put(byte[] bytes, int from, int length) throws IOException {
        if (length > buffer.length - size) {
            flush();
        }
        if (length > buffer.length) {
            out.write(bytes, from, length);
        } else {
            System.arraycopy(bytes, from, buffer, size, length);
            size += length;
        }
    }

    private static byte[] quoted(String text) {
        boolean plain = true;
        for (int i = 0, length = text.length(); i < length && plain; i++) {
            plain = !special(text.charAt(i));
        }
        byte[] bytes = (plain ? text : escaped(text)).getBytes(StandardCharsets.UTF_8);
        byte[] quoted = new byte[bytes.length + 2];
        System.arraycopy(bytes, 0, quoted, 1, bytes.length);
        quoted[0] = '"';
        quoted[bytes.length + 1] = '"';
        return quoted;
    }

    /** Surrogates are escaped, since half a pair has no bytes in UTF-8. */
    private static boolean special(char c) {
        return c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c);
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toCharArray()) {
            int known = "\"\\\b\f\n\r\t".indexOf(c);
            if (known >= 0) {
                escaped.append('\\').append("\"\\bfnrt".charAt(known));
            } else if (special(c)) {
                escaped.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
