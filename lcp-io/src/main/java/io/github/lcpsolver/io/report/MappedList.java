package io.github.lcpsolver.io.report;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/** A view that converts each element when it is read, so that a long list is printed without a copy in memory. */
final class MappedList<S, T> extends AbstractList<T> {
    private final List<S> source;
    private final Function<S, T> convert;

    private MappedList(List<S> source, Function<S, T> convert) {
        this.source = source;
        this.convert = convert;
    }

    static <S, T> List<T> of(List<S> source, Function<S, T> convert) {
        return new MappedList<>(source, convert);
    }

    @Override
    public T get(int index) {
        return convert.apply(source.get(index));
    }

    @Override
    public int size() {
        return source.size();
    }
}
