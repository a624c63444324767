package io.github.lcpsolver.cli;

import java.util.function.Supplier;

/** Bad input or usage. The message is all that the user sees. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message);
    }

    /** Returns what the library makes of an option, or refuses the option in the library's words. */
    static <T> T unlessValid(Supplier<T> use) {
        try {
            return use.get();
        } catch (IllegalArgumentException e) {
            throw new Refusal("--" + e.getMessage());
        }
    }
}
