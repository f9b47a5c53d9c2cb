package org.cutorder.io.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.cutorder.io.output.Content;

/**
 * Fills in the templates of this package. What a template does not ask for raw is escaped, so users' text stays text.
 */
final class Page {
    private Page() {}

    static Content of(String template, Object values) {
        return Content.of(out -> Mustache.compiler()
                .emptyStringIsFalse(true)
                .escapeHTML(true)
                .withLoader(name -> new StringReader(resource(name)))
                .compile(resource(template))
                .execute(values, out));
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
