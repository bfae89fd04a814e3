package org.boltwright.ifc.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;

/** Where blanks, comments, strings and statements end. Indexing and decoding must agree on it. */
final class Syntax {
    /** The bytes ran out before the end was found. */
    static final int UNFINISHED = -1;

    private static final boolean[] ENDS_PLAIN_TEXT = new boolean[256];

    private static final boolean[] NAME_PART = new boolean[256];
    private static final boolean[] MAY_BE_BLANK = new boolean[256];

    static {
        for (int c = 0; c < NAME_PART.length; c++) {
            NAME_PART[c] = isLetter(c) || isDigit(c) || c == '_' || c == '!';
            MAY_BE_BLANK[c] = isSpace(c) || c == '/';
        }
        for (char c : "';=/".toCharArray()) {
            ENDS_PLAIN_TEXT[c] = true;
        }
    }

    private Syntax() {}

    /** The length of the UTF-8 byte-order mark at the start, if there is one. */
    static int byteOrderMark(byte[] text) {
        boolean marked = text.length >= 3 && text[0] == (byte) 0xef && text[1] == (byte) 0xbb && text[2] == (byte) 0xbf;
        return marked ? 3 : 0;
    }

    static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
    }

    static boolean isNamePart(int c) {
        return NAME_PART[c & 0xff];
    }

    /** Skips spaces and whole comments. Stops at a comment that is still open at {@code limit}. */
    static int skipBlank(byte[] text, int from, int limit) {
        // Short enough to be inlined, since there is seldom anything to skip.
        return from < limit && !MAY_BE_BLANK[text[from] & 0xff] ? from : pastBlanks(text, from, limit);
    }

    private static int pastBlanks(byte[] text, int from, int limit) {
        int p = from;
        while (p < limit) {
            int c = text[p];
            if (c > '/') {
                break;
            }
            int next = isSpace(c) ? p + 1 : opensComment(text, p, limit) ? commentEnd(text, p, limit) : p;
            if (next <= p) {
                break;
            }
            p = next;
        }
        return p;
    }

    static boolean opensComment(byte[] text, int p, int limit) {
        return p + 1 < limit && text[p] == '/' && text[p + 1] == '*';
    }

    /** The position after the comment that opens at {@code open}. */
    static int commentEnd(byte[] text, int open, int limit) {
        for (int p = open + 3; p < limit; p++) {
            if (text[p] == '/' && text[p - 1] == '*') {
                return p + 1;
            }
        }
        return UNFINISHED;
    }

    /** The position after the string that opens at {@code open}. */
    static int stringEnd(byte[] text, int open, int limit) {
        int p = open + 1;
        while (true) {
            while (p < limit && text[p] != '\'') {
                p++;
            }
            if (p == limit) {
                return UNFINISHED;
            }
            int first = p;
            do {
                p++;
            } while (p < limit && text[p] == '\'');
            boolean shifted =
                    text[first - 1] == '\\' && first - open > 3 && text[first - 2] == 'S' && text[first - 3] == '\\';
            if (shifted ? closesAfterShift(text, first, p, limit) : (p - first) % 2 == 1) {
                return p;
            }
        }
    }

    /**
     * After the escape for an upper-half character an apostrophe is that character. The standard
     * leaves it single and many exporters double it, so only what follows tells if the string ends.
     */
    private static boolean closesAfterShift(byte[] text, int first, int after, int limit) {
        if (after - first == 1) {
            // A Windows path that ends in a folder named S, its backslashes not doubled.
            return startsWith(text, after, limit, ",$")
                    || startsWith(text, after, limit, ",#")
                    || startsWith(text, after, limit, "),$")
                    || startsWith(text, after, limit, ");");
        }
        int p = skipBlank(text, after, limit);
        return p < limit && (text[p] == ',' || text[p] == ')');
    }

    /** The position of the next semicolon or equals sign outside strings and comments. */
    static int statementEnd(byte[] text, int from, int limit) {
        boolean[] ends = ENDS_PLAIN_TEXT;
        int p = from;
        while (true) {
            while (p < limit && !ends[text[p] & 0xff]) {
                p++;
            }
            if (p == limit) {
                return UNFINISHED;
            }
            if (text[p] == '\'') {
                p = stringEnd(text, p, limit);
            } else if (text[p] == '/') {
                p = opensComment(text, p, limit) ? commentEnd(text, p, limit) : p + 1;
            } else {
                return p;
            }
            if (p == UNFINISHED) {
                return UNFINISHED;
            }
        }
    }

    /** Whether the text at {@code p} is {@code upper}, in either case. */
    static boolean startsWith(byte[] text, int p, int limit, String upper) {
        if (p + upper.length() > limit) {
            return false;
        }
        for (int i = 0; i < upper.length(); i++) {
            int c = text[p + i];
            if ((c >= 'a' && c <= 'z' ? c - 32 : c) != upper.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    static int nameEnd(byte[] text, int from, int limit) {
        int p = from;
        while (p < limit && isNamePart(text[p])) {
            p++;
        }
        return p;
    }

    /** The opening bracket of a record whose entity name is so long, if it is plainly written; else -1. */
    static int plainBracket(byte[] text, int start, int limit, int nameLength) {
        int p = start + 1;
        while (p < limit && text[p] <= '9' && text[p] >= '0') {
            p++;
        }
        if (p + nameLength + 2 >= limit || text[start] != '#' || text[p] != '=') {
            return -1;
        }
        p += text[p + 1] == ' ' ? 2 : 1;
        return text[p] >= 'A' && text[p + nameLength] == '(' ? p + nameLength : -1;
    }

    static String upperCase(byte[] text, int from, int to) {
        return new String(text, from, to - from, ISO_8859_1).toUpperCase(Locale.ROOT);
    }

    /** The start of some bytes, fit for a message of one line. */
    static String quote(byte[] text, int from, int limit) {
        int end = from;
        while (end < limit && end < from + 24 && text[end] != '\n' && text[end] != '\r') {
            end++;
        }
        return quote(new String(text, from, end - from, ISO_8859_1));
    }

    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), 80); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return quoted.append('"').toString();
    }
}
