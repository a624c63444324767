package io.github.lcpsolver.api.problem;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Thrown for a malformed problem or file, with every error that was found in it. The message has a line for each. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable List<InputError> errors;

    /** Creates the exception for the given errors. */
    public InvalidInputException(List<InputError> errors) {
        super(errors.stream().map(InputError::toString).collect(Collectors.joining("\n")));
        this.errors = List.copyOf(errors);
    }

    /** Returns the errors. Java serialization keeps only the message. */
    public List<InputError> errors() {
        return errors == null ? List.of() : errors;
    }
}
