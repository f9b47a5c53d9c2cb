package org.cutorder.io.report;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A list whose items are made when they are asked for, so that a table of a million rows takes no memory. */
final class Rows<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> maker;

    Rows(int size, IntFunction<T> maker) {
        this.size = size;
        this.maker = maker;
    }

    static <S, T> List<T> of(List<S> items, Function<S, T> maker) {
        return new Rows<>(items.size(), i -> maker.apply(items.get(i)));
    }

    @Override
    public T get(int index) {
        return maker.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
