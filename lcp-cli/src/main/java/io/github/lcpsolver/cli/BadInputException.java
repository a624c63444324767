package io.github.lcpsolver.cli;

import java.util.function.Supplier;

/** Bad input or usage. The message is all that the user sees. */
final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadInputException(String message) {
        super(message);
    }

    /** Returns what the library makes of an option, or refuses the option in the library's words. */
    static <T> T wrapOptionErrors(Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--" + e.getMessage());
        }
    }
}
