package org.boltwright.core.working;

import org.jspecify.annotations.Nullable;

/** The arithmetic of a formula, as a tree. */
final class Expression {
    enum Operation {
        CONSTANT,
        INPUT,
        PLUS,
        MINUS,
        TIMES,
        OVER,
        POWER,
        MIN,
        MAX,
        NEGATED,
        SQRT,
        ABS,
        SIN,
        COS,
        TAN,
        EXP,
        CEIL,
        FLOOR
    }

    private final Operation operation;
    private final @Nullable Expression left;
    private final @Nullable Expression right;

    /** A constant, or the index of an input. */
    private final double figure;

    private Expression(Operation operation, @Nullable Expression left, @Nullable Expression right, double figure) {
        this.operation = operation;
        this.left = left;
        this.right = right;
        this.figure = figure;
    }

    static Expression constant(double value) {
        return new Expression(Operation.CONSTANT, null, null, value);
    }

    static Expression input(int index) {
        return new Expression(Operation.INPUT, null, null, index);
    }

    Expression apply(Operation function) {
        return new Expression(function, this, null, 0);
    }

    Expression combine(Operation operator, Expression other) {
        return new Expression(operator, this, other, 0);
    }

    double value(double[] inputs) {
        double a = left == null ? figure : left.value(inputs);
        double b = right == null ? 0 : right.value(inputs);
        return switch (operation) {
            case CONSTANT -> a;
            case INPUT -> inputs[(int) a];
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case POWER -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case NEGATED -> -a;
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case EXP -> Math.exp(a);
            // A count that floating point leaves a hair beside a whole number is that number.
            case CEIL -> Math.ceil(a - 1e-9);
            case FLOOR -> Math.floor(a + 1e-9);
        };
    }
}
