package org.cutorder.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/** How far the cut of each colour-size cell may be over, or under, its ordered quantity. */
public final class Allowance {
    private final int pieces;
    private final BigDecimal percent;
    private final int @Nullable [][] cells;

    private Allowance(int pieces, BigDecimal percent, int @Nullable [][] cells) {
        this.pieces = Field.in("", "pieces").atLeast(0, pieces);
        this.percent = Field.in("", "percent").amount(percent);
        this.cells = cells;
    }

    /** No deviation at all. */
    public static Allowance none() {
        return ofPieces(0);
    }

    /** So many garments a cell. */
    public static Allowance ofPieces(int pieces) {
        return of(pieces, BigDecimal.ZERO);
    }

    /** A share of each cell's quantity, rounded down: 3 means 3%. */
    public static Allowance ofPercent(double percent) {
        return of(0, percent);
    }

    /** The larger of so many garments and a share of the cell's quantity. */
    public static Allowance of(int pieces, double percent) {
        return of(pieces, Field.in("", "percent").amount(percent));
    }

    /** The larger of so many garments and a share of the cell's quantity. */
    public static Allowance of(int pieces, BigDecimal percent) {
        return new Allowance(pieces, percent, null);
    }

    /** A number for each cell, with a row a colour. */
    public static Allowance ofCells(int[][] cells) {
        return new Allowance(0, BigDecimal.ZERO, Field.in("", "cells").table(cells));
    }

    /** The garments allowed in any cell; 0 if given by cells. */
    public int pieces() {
        return pieces;
    }

    /** The percentage allowed in any cell; 0 if given by cells. */
    public BigDecimal percent() {
        return percent;
    }

    /** A copy of the table, if the allowance is given by cells. */
    public Optional<int[][]> cells() {
        return Optional.ofNullable(cells).map(Values::copy);
    }

    int at(Order order, int color, int size) {
        if (cells != null) {
            return cells[color][size];
        }
        BigDecimal share = percent.multiply(BigDecimal.valueOf(order.quantity(color, size)))
                .movePointLeft(2);
        return Math.max(pieces, share.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Allowance that
                && pieces == that.pieces
                && percent.compareTo(that.percent) == 0
                && Arrays.deepEquals(cells, that.cells);
    }

    @Override
    public int hashCode() {
        return Objects.hash(pieces, percent, Arrays.deepHashCode(cells));
    }

    @Override
    public String toString() {
        return cells != null ? Arrays.deepToString(cells) : pieces + " pieces or " + percent + "%";
    }
}
