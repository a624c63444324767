package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The errors and warnings that reading some tables has found, so that all are reported at once. */
final class ErrorsAndWarnings {
    final List<String> warnings = new ArrayList<>();
    private final Set<InputError> errors = new LinkedHashSet<>();

    void addError(String location, String message) {
        errors.add(InputError.of("", location, message));
    }

    /** Returns whether a hint at a likely id is still worth its time. */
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
