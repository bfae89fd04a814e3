package org.boltwright.ifc.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

/** Values as STEP spells them, in plain ASCII and in any locale. */
public final class Literals {
    private static final String GUID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private Literals() {}

    /** A string with its apostrophes. */
    public static String text(String value) {
        if (isPlain(value)) {
            return "'" + value + "'";
        }
        HexFormat hex = HexFormat.of().withUpperCase();
        StringBuilder out = new StringBuilder(value.length() + 2).append('\'');
        int width = 0;
        for (int i = 0; i < value.length(); ) {
            int c = value.codePointAt(i);
            i += Character.charCount(c);
            // The four-byte escape is legal for any character, but some viewers refuse it.
            int needed = c >= ' ' && c <= '~' ? 0 : Character.isBmpCodePoint(c) ? 2 : 4;
            if (needed != width) {
                out.append(width == 0 ? "" : "\\X0\\").append(needed == 0 ? "" : "\\X" + needed + "\\");
                width = needed;
            }
            if (width == 4) {
                out.append(hex.toHexDigits(c));
            } else if (width == 2) {
                out.append(hex.toHexDigits(Character.isSurrogate((char) c) ? (char) 0xfffd : (char) c));
            } else if (c == '\'' || c == '\\') {
                out.append((char) c).append((char) c);
            } else {
                out.append((char) c);
            }
        }
        return out.append(width == 0 ? "'" : "\\X0\\'").toString();
    }

    private static boolean isPlain(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ' || c > '~' || c == '\'' || c == '\\') {
                return false;
            }
        }
        return true;
    }

    /**
     * A real that reads back as the same double: {@code 0.}, {@code 12.5}, {@code 1.E-5}.
     *
     * @throws IllegalArgumentException for NaN and infinity, which STEP does not have
     */
    public static String real(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("STEP has no " + value);
        }
        if (value == 0) {
            return "0.";
        }
        String digits = Double.toString(value).replace(".0E", ".E");
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 1) : digits;
    }

    public static String reference(long number) {
        return "#" + number;
    }

    /** A bracketed list of literals. */
    public static String list(Collection<String> literals) {
        return "(" + String.join(",", literals) + ")";
    }

    /** The GlobalId, without apostrophes, that this name always gives: a name-based UUID. */
    public static String globalId(String name) {
        byte[] hash;
        try {
            hash = MessageDigest.getInstance("SHA-1").digest(name.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-1", e);
        }
        hash[6] = (byte) ((hash[6] & 0x0f) | 0x50);
        hash[8] = (byte) ((hash[8] & 0x3f) | 0x80);
        StringBuilder id = new StringBuilder(22);
        int bits = 4;
        int held = 0;
        for (int i = 0; i < 16; i++) {
            held = held << 8 | (hash[i] & 0xff);
            for (bits += 8; bits >= 6; bits -= 6) {
                id.append(GUID_DIGITS.charAt(held >> (bits - 6) & 63));
            }
        }
        return id.toString();
    }
}
