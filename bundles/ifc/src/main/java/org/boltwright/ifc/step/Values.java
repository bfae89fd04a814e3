package org.boltwright.ifc.step;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bracketed list of values, decoded one at a time: a record's attributes, or a list among them.
 *
 * <p>Positions count from 0. A position past the end reads as unset, so an attribute that a later
 * schema appended can be asked of any file. A wrapper such as {@code IFCLENGTHMEASURE(2.)} is looked
 * through. An unset list reads as empty. Whatever is not what was asked for, a dangling reference
 * included, throws a {@link StepException} that names the record.
 */
public sealed class Values permits Instance {
    /** What a value is, once out of its wrapper. */
    public enum Kind {
        UNSET,
        NUMBER,
        TEXT,
        ENUMERATION,
        REFERENCE,
        LIST,
        OTHER
    }

    private static final int[] NONE = {0, 0};

    final StepFile file;
    final int owner;
    final byte[] text;
    private final int[] marks;

    Values(StepFile file, int owner, byte[] text, int[] marks) {
        this.file = file;
        this.owner = owner;
        this.text = text;
        this.marks = marks;
    }

    public int size() {
        return marks[0];
    }

    public Kind kind(int i) {
        if (i >= size()) {
            return Kind.UNSET;
        }
        int c = text[marks[i + 1]];
        c = c >= 'A' ? text[start(i)] : c;
        return switch (c) {
            case '$', '*', ',', ')' -> Kind.UNSET;
            case '\'' -> Kind.TEXT;
            case '#' -> Kind.REFERENCE;
            case '(' -> Kind.LIST;
            case '.' -> Syntax.isDigit(text[start(i) + 1]) ? Kind.NUMBER : Kind.ENUMERATION;
            default -> Syntax.isDigit(c) || c == '-' || c == '+' ? Kind.NUMBER : Kind.OTHER;
        };
    }

    public boolean isSet(int i) {
        return kind(i) != Kind.UNSET;
    }

    /** The wrapper's name in upper case, such as {@code IFCARCINDEX}; empty when there is none. */
    public String wrapper(int i) {
        if (i >= size() || !Syntax.isLetter(text[marks[i + 1]])) {
            return "";
        }
        return Syntax.upperCase(text, marks[i + 1], Syntax.nameEnd(text, marks[i + 1], close()));
    }

    /** A finite number. */
    public double real(int i) {
        double[] value = new double[1];
        number(i, true, value, 0);
        return value[0];
    }

    public double real(int i, double unset) {
        return isSet(i) ? real(i) : unset;
    }

    /** A whole number, written with or without a point. */
    public int integer(int i) {
        double value = real(i);
        if (value != (int) value) {
            throw unexpected(i, "a whole number");
        }
        return (int) value;
    }

    /** A string with its escapes decoded; empty when unset. */
    public String text(int i) {
        if (!isSet(i)) {
            return "";
        }
        int open = require(i, Kind.TEXT, "a string");
        int end = Syntax.stringEnd(text, open, text.length);
        return Strings.decode(text, open + 1, ended(i, end, "a string") - 1);
    }

    /** An enumeration's name in upper case, without its points; empty when unset. */
    public String enumeration(int i) {
        if (!isSet(i)) {
            return "";
        }
        int from = require(i, Kind.ENUMERATION, "an enumeration") + 1;
        return Syntax.upperCase(text, from, Syntax.nameEnd(text, from, close()));
    }

    /** A boolean; {@code unset} also stands for a logical that is unknown. */
    public boolean flag(int i, boolean unset) {
        return switch (enumeration(i)) {
            case "T", "TRUE" -> true;
            case "F", "FALSE" -> false;
            default -> unset;
        };
    }

    /** The instance number that a reference names, whether or not the file has it. */
    public long referredNumber(int i) {
        long plain = i < size() ? plainReference(marks[i + 1]) : -1;
        if (plain >= 0) {
            return plain;
        }
        int first = require(i, Kind.REFERENCE, "a reference") + 1;
        long number = 0;
        int p = first;
        for (; Syntax.isDigit(text[p]) && number <= (Long.MAX_VALUE - 9) / 10; p++) {
            number = number * 10 + (text[p] - '0');
        }
        ended(i, p == first ? -1 : p, "a reference");
        return number;
    }

    /** The handle of the record referred to, without reading that record. */
    public int handle(int i) {
        long number = referredNumber(i);
        int handle = file.find(number);
        if (handle < 0) {
            throw fault("refers to #" + number + ", which is not in the file");
        }
        return handle;
    }

    /** As {@link #handle}, but -1 for anything other than a reference to a record of the file. */
    public int findHandle(int i) {
        return kind(i) == Kind.REFERENCE ? file.find(referredNumber(i)) : -1;
    }

    public Instance ref(int i) {
        return file.instance(handle(i));
    }

    /** Null when unset; a dangling reference still throws. */
    public @Nullable Instance optionalRef(int i) {
        return isSet(i) ? ref(i) : null;
    }

    public Values list(int i) {
        if (!isSet(i)) {
            return new Values(file, owner, text, NONE);
        }
        int open = require(i, Kind.LIST, "a list");
        return new Values(file, owner, text, Splitter.split(file, owner, text, open, text.length));
    }

    public int[] handles(int i) {
        Values list = list(i);
        int[] handles = new int[list.size()];
        for (int k = 0; k < handles.length; k++) {
            handles[k] = list.handle(k);
        }
        return handles;
    }

    public List<Instance> refs(int i) {
        int[] handles = handles(i);
        List<Instance> instances = new ArrayList<>(handles.length);
        for (int handle : handles) {
            instances.add(file.instance(handle));
        }
        return instances;
    }

    public double[] reals(int i) {
        Values list = list(i);
        double[] reals = new double[list.size()];
        for (int k = 0; k < reals.length; k++) {
            list.number(k, false, reals, k);
        }
        return reals;
    }

    public int[] integers(int i) {
        double[] reals = reals(i);
        int[] integers = new int[reals.length];
        for (int k = 0; k < reals.length; k++) {
            integers[k] = (int) reals[k];
            if (integers[k] != reals[k]) {
                throw unexpected(i, "whole numbers");
            }
        }
        return integers;
    }

    /** A list of lists of numbers, flat, each row padded with zeros to {@code width}. */
    public double[] rows(int i, int width) {
        Values list = list(i);
        double[] rows = new double[list.size() * width];
        for (int k = 0; k < list.size(); k++) {
            if (Numbers.readRow(text, list.start(k), close(), width, rows, k * width) < 0) {
                throw list.unexpected(k, "a list of up to " + width + " numbers");
            }
        }
        return rows;
    }

    /** A list of references to IfcCartesianPoint, as flat x, y, z in the file's unit. */
    public double[] points(int i) {
        Values list = list(i);
        double[] xyz = new double[3 * list.size()];
        for (int k = 0; k < list.size(); k++) {
            file.point(list.handle(k), xyz, 3 * k);
        }
        return xyz;
    }

    /** An exception to throw, which reads "#12 IFCPLATE " followed by {@code complaint}. */
    public StepException fault(String complaint) {
        return file.fault(owner, complaint);
    }

    /** The number of a reference that a comma or a bracket follows at once; else -1. */
    private long plainReference(int at) {
        byte[] bytes = text;
        if (bytes[at] != '#') {
            return -1;
        }
        long number = 0;
        int p = at + 1;
        for (; bytes[p] >= '0' && bytes[p] <= '9'; p++) {
            number = number * 10 + (bytes[p] - '0');
        }
        return p > at + 1 && p - at <= 18 && (bytes[p] == ',' || bytes[p] == ')') ? number : -1;
    }

    private void number(int i, boolean exact, double[] into, int at) {
        int from = require(i, Kind.NUMBER, "a number");
        ended(i, Numbers.read(text, from, close(), exact, into, at), "a finite number");
    }

    /** Refuses a value that runs on, as two do when the comma between them is lost. */
    private int ended(int i, int end, String wanted) {
        int next = end < 0 ? 0 : text[Syntax.skipBlank(text, end, close())];
        if (next != ',' && next != ')') {
            throw unexpected(i, wanted);
        }
        return end;
    }

    private int require(int i, Kind kind, String wanted) {
        if (kind(i) != kind) {
            throw unexpected(i, wanted);
        }
        return start(i);
    }

    private StepException unexpected(int i, String wanted) {
        String found =
                i < size() ? Syntax.quote(text, marks[i + 1], i + 1 < size() ? marks[i + 2] - 1 : close()) : "nothing";
        String place = this instanceof Instance ? " as attribute " + (i + 1) : " in a list";
        return fault("has " + found + place + " where " + wanted + " is needed");
    }

    /** Where a value starts, inside its wrapper if it has one. */
    private int start(int i) {
        int p = marks[i + 1];
        if (Syntax.isLetter(text[p])) {
            int open = Syntax.skipBlank(text, Syntax.nameEnd(text, p, close()), close());
            return text[open] == '(' ? Syntax.skipBlank(text, open + 1, close()) : p;
        }
        return p;
    }

    /** The position of the list's closing bracket. */
    final int close() {
        return marks[size() + 1];
    }

    /** Where value {@code i} starts as written, wrapper included. */
    final int mark(int i) {
        return marks[i + 1];
    }
}
