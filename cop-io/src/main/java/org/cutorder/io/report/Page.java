package org.cutorder.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.io.output.Content;

/** Builds a page that holds all that it needs, and fetches nothing. */
final class Page {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Page() {}

    /**
     * Fills a template.
     *
     * @param slots markup for each of its slots
     */
    static Content of(String template, Map<String, Content.Text> slots) {
        return Content.of(out -> {
            String page = resource(template);
            int done = 0;
            for (Matcher slot = SLOT.matcher(page); slot.find(); done = slot.end()) {
                out.append(page, done, slot.start());
                Objects.requireNonNull(slots.get(slot.group(1))).writeTo(out);
            }
            out.append(page, done, page.length());
        });
    }

    /** A writer that puts a text in the place of each "<". */
    static Writer withoutTags(Writer target, String escape) {
        return new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                target.write(new String(text, offset, length).replace("<", escape));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }

    /** A user's text as markup. */
    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
