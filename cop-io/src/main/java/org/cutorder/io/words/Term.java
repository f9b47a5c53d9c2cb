package org.cutorder.io.words;

/** What a word can mean. The words of each term are in {@code words.txt}. */
public enum Term {
    TOTAL,
    QUANTITY,
    /** A quantity or a sum of money. */
    AMOUNT,
    /** Marks a count as the one that was ordered. */
    WANTED,
    /** A purchase order; beside a quantity, the same as {@link #WANTED}. */
    ORDER,
    /** Marks a count as another than the one ordered: cut, shipped, with extras. */
    STAGE,
    /** What a factory cuts on top of an order. */
    EXTRA,
    /** Marks a count as one that may replace the one ordered. */
    REVISED,
    PERCENT,
    RATIO,
    CARTON,
    PER,
    DOZEN,
    MONEY,
    MARKER,
    COLOR,
    SIZE,
    /** A second dimension of size. */
    VARIANT,
    STYLE,
    /** A style, or one colour or size of it. */
    ARTICLE,
    DESCRIPTION,
    FABRIC,
    /** One of a garment's fabrics: shell, lining. */
    LAYER,
    PANEL,
    /** One of a garment's panels: front, sleeve. */
    PIECE,
    /** A row of a size chart. */
    MEASURE,
    /** Heads a column of those among whom an order is shared out. */
    PLACE,
    /** A market or country. */
    REGION,
    DATE,
    SERIAL,
    /** Says that a row no longer counts. */
    VOID,
    /** Stands for every size. */
    ALL,
    /** Known to be neither garments nor fabric. */
    OTHER,
    UNIT,
    CODE,
    /** Says nothing alone. */
    FILLER,
    ROLL,
    LENGTH,
    WIDTH,
    SHADE,
    LOT,
    GROUP,
    /** A roll's place in the store. */
    LOCATION,
    WEIGHT,
    POUND,
    /** Marks a figure as measured, or usable. */
    ACTUAL,
    /** Marks a length as what is left of a roll. */
    REMAINING,
    /** Marks a figure as the mill's word. */
    TICKET,
    METRE,
    YARD,
    FOOT,
    INCH,
    CENTIMETRE,
    MILLIMETRE,
    /** The name of a colour. */
    HUE,
    /** A run of digits. */
    NUMBER,
    /** No word of ours. */
    UNKNOWN;

    @SuppressWarnings("EnumOrdinal") // the bits are never stored
    long bit() {
        return 1L << ordinal();
    }
}
