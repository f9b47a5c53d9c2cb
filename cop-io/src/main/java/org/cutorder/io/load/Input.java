package org.cutorder.io.load;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.cutorder.api.Notice;
import org.cutorder.io.sheet.Grid;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** A file that has been read into memory. Its content, not its name, says what kind it is. */
public final class Input {
    private static final int MOST_MEGABYTES = 32;
    private static final int HEAD = 4_000;
    private static final Pattern JSON = Pattern.compile("\\s*(\\{|\\[\\s*([{\\]]|$))");

    private final byte[] bytes;

    /** Null for a workbook. */
    private final @Nullable String text;

    private final List<Notice> warnings = new ArrayList<>();

    private Input(byte[] bytes, @Nullable Charset encoding) throws IOException {
        boolean workbook = Set.of(FileMagic.OLE2, FileMagic.OOXML).contains(FileMagic.valueOf(bytes));
        this.bytes = workbook ? bytes : new byte[0];
        text = workbook ? null : decoded(bytes, encoding);
    }

    /** Reads a stream to its end, as text in this encoding if it is text and one is given. */
    public static Input of(InputStream in, @Nullable Charset encoding) throws IOException {
        return new Input(FileInput.bytes(in, MOST_MEGABYTES), encoding);
    }

    public static Input of(InputStream in) throws IOException {
        return of(in, null);
    }

    private String decoded(byte[] content, @Nullable Charset given) throws IOException {
        String found = UniversalDetector.detectCharset(new ByteArrayInputStream(content));
        // The detector takes German for Greek in ISO 8859, which no spreadsheet writes.
        String name =
                given != null ? given.name() : found == null || found.startsWith("ISO-8859") ? "windows-1252" : found;
        String decoded = new String(content, name).replaceFirst("^\uFEFF+", "").replaceFirst("\\x1A\\z", "");
        if (decoded.indexOf(0) >= 0 || decoded.startsWith("%PDF")) {
            throw BadInput.of(
                    "file-not-text",
                    "this is not an Excel workbook, nor text in a known encoding; save it as CSV, xlsx or JSON, or name its encoding");
        }
        if (given == null && !name.matches("UTF-.*|US-ASCII") && content.length > 0) {
            warnings.add(Notice.of(
                    "encoding-guessed",
                    "The text is not UTF-8 and was read as {encoding}. If names look wrong, name the encoding.",
                    name));
        }
        return decoded;
    }

    /** What reading the file itself found, and then these. */
    public List<Notice> warningsAnd(List<Notice> others) {
        return Stream.concat(warnings.stream(), others.stream()).toList();
    }

    public boolean isJson() {
        return text != null && JSON.matcher(text).lookingAt();
    }

    public JsonField json() {
        return JsonTree.parse(Objects.requireNonNullElse(text, "a workbook"));
    }

    /** Its root element, if it is XML and no page or workbook. */
    public Optional<Element> xml() {
        if (text == null
                || !head().matches("(?s)<[?!a-zA-Z].*")
                || head().matches("(?is).*<(\\w+:)?(Workbook|html|table)[\\s>].*")) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                Jsoup.parse(text, Parser.xmlParser().setTrackPosition(true)).firstElementChild());
    }

    private String head() {
        return text == null
                ? ""
                : text.substring(0, Math.min(HEAD, text.length())).stripLeading();
    }

    /** Its sheets. A text has one, without a name. */
    public List<Grid> sheets() {
        if (text == null) {
            return Workbooks.read(bytes);
        }
        if (head().startsWith("MIME-Version:")) {
            throw BadInput.of(
                    "file-is-web-archive",
                    "this is a web archive, whatever its name says; open it in a spreadsheet and save it as xlsx or CSV");
        }
        if (!head().matches("(?s)<[?!a-zA-Z].*")) {
            return List.of(DelimitedText.read(text));
        }
        HtmlTables.checkSize(text);
        return head().matches("(?s).*<(\\w+:)?Workbook[\\s>].*")
                ? XmlSpreadsheet.read(text)
                : List.of(HtmlTables.read(text));
    }
}
