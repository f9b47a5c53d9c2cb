package org.cutorder.json.input;

import org.cutorder.api.Notice;

/**
 * A cell or a column of a sheet.
 *
 * @param text the place in words
 * @param row the row's number, or 0 for a whole column
 * @param column the column's letters
 */
public record Place(String text, int row, String column) {

    /** A notice that is at the place among its values, or else at the row that its value {@code row} names. */
    public static Notice notice(String code, String template, Object... values) {
        Notice notice = Notice.of(code, template, values);
        for (Object value : values) {
            if (value instanceof Place place) {
                return place.row == 0
                        ? notice.with("column", place.column).at(place.column + ":" + place.column)
                        : notice.with("row", place.row)
                                .with("column", place.column)
                                .at(place.column + place.row);
            }
        }
        Object row = notice.values().get("row");
        return row == null ? notice : notice.at(row + ":" + row);
    }

    @Override
    public String toString() {
        return text;
    }

    /** A fault of the API, as one of this place. */
    public Notice locate(Notice fault) {
        Notice here = notice("", "{place}", this);
        Notice named = fault.after("{place}: ", this).at(here.path()).with("column", column);
        return row == 0 ? named : named.with("row", row);
    }
}
