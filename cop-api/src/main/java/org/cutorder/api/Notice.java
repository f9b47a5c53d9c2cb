package org.cutorder.api;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A warning, conflict, remedy or input error as data, so that a host can translate it and put it beside a field.
 *
 * <pre>{@code
 * if (notice.code().equals("roll-id-repeated")) {
 *     form.mark(notice.path(), notice.format("Die Rolle {id} kommt zweimal vor."));
 * }
 * }</pre>
 *
 * <p>A template names a value in braces. {@code {name:,}} groups a number's thousands, {@code {name:2}} gives it two
 * decimals, {@code {name:q}} quotes a text and cuts it short, and {@code {name:list}} lists the first items of a list
 * without brackets. {@code {name:qlist}} quotes them too.
 *
 * @param code what kind of notice it is. Later releases keep each code and the names of its values, and may add others
 * @param path a JSON Pointer into the problem as its file has it, or a sheet's cell, row or column; empty if the notice
 *     is about the whole
 * @param values the names and figures that it is about: each a {@link String}, {@link BigDecimal} or {@link Boolean},
 *     or a {@link List} or {@link Map} of such
 * @param message the same in English, which may change between releases
 */
public record Notice(String code, String path, Map<String, Object> values, String message) implements Serializable {

    /** Copies the values, with every number as a {@link BigDecimal} and any other object as its text. */
    public Notice {
        values = Template.plain(values);
    }

    /** A notice without a path, whose values are those of the template's names in order of first mention. */
    public static Notice of(String code, String template, Object... values) {
        return new Notice(code, "", Map.of(), "").and(template, values);
    }

    /** A text of your own, such as a translation, with this notice's values in it. */
    public String format(String template) {
        return Template.fill(template, values);
    }

    /** This notice with more text, and its values, at the end. */
    public Notice and(String template, Object... more) {
        Map<String, Object> own = Template.bind(template, more);
        return new Notice(code, path, plus(own), message + Template.fill(template, own));
    }

    /** This notice with more text, and its values, in front. */
    public Notice after(String template, Object... more) {
        Map<String, Object> own = Template.bind(template, more);
        return new Notice(code, path, plus(own), Template.fill(template, own) + message);
    }

    /** This notice with a value that its message does not show. */
    public Notice with(String name, Object value) {
        return new Notice(code, path, plus(Map.of(name, value)), message);
    }

    /** This notice at another place. */
    public Notice at(String place) {
        return new Notice(code, place, values, message);
    }

    private Map<String, Object> plus(Map<String, Object> more) {
        Map<String, Object> all = new LinkedHashMap<>(values);
        all.putAll(more);
        return all;
    }

    @Override
    public String toString() {
        return message;
    }
}
