package io.github.lcpsolver.roads.survey;

import java.io.IOException;

/** A source of road distances. */
public interface Surveyor {
    void fill(Survey survey) throws IOException;
}
