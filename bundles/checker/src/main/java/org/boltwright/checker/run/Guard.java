package org.boltwright.checker.run;

import com.google.common.base.Throwables;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Runs a plugin's code so that its failure is one connection's and not the run's. */
final class Guard {
    private Guard() {}

    /** What it threw, if anything. */
    static Optional<Throwable> run(Runnable plugin) {
        try {
            plugin.run();
            return Optional.empty();
        } catch (Throwable e) {
            return Optional.of(contained(e));
        }
    }

    /** Gives back what a plugin threw, unless that ends the run. */
    static Throwable contained(Throwable thrown) {
        Throwables.throwIfInstanceOf(thrown, CancellationException.class);
        Throwables.throwIfInstanceOf(thrown, OutOfMemoryError.class);
        return thrown;
    }

    /** In one line, without a stack trace. */
    static String describe(Throwable failure) {
        String message = failure.getMessage();
        // The runtime drops the messages of its own exceptions once they are thrown often, which would change the
        // output.
        boolean runtimes = failure instanceof NullPointerException
                || failure instanceof ArrayIndexOutOfBoundsException
                || failure instanceof ClassCastException;
        return failure.getClass().getSimpleName()
                + (message == null || runtimes
                        ? ""
                        : ": " + message.lines().findFirst().orElse(""));
    }
}
