package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the errors and warnings of reading tables, so that all are reported at once. */
final class ErrorsAndWarnings {
    final List<String> warnings = new ArrayList<>();
    private final Set<InputError> errors = new LinkedHashSet<>();

    void addError(String location, String message) {
        errors.add(InputError.of("", location, message));
    }

    /**
     * Returns whether there are fewer than 200 errors. Beyond that, callers skip spelling hints and matrix cell errors.
     */
    boolean hasFewErrors() {
        return errors.size() < 200;
    }

    List<InputError> errors() {
        return List.copyOf(errors);
    }

    void throwIfErrors() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(List.copyOf(errors));
        }
    }
}
