package org.cutorder.io.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cutorder.api.Notice;
import org.cutorder.io.sheet.Grid;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;
import org.cutorder.json.input.TextDecoding;
import org.jspecify.annotations.Nullable;

/** Loads the sheets of a file. Its content, not its name, says what kind it is. */
public final class Sheets {
    public static final int MOST_MEGABYTES = 64;
    private static final int MOST_TEXT_MEGABYTES = 24;
    private static final int OLE = 0xD0CF11E0;
    private static final int HEAD = 4_000;
    private static final Pattern DECLARED =
            Pattern.compile("(?is)\\s*<.*?(?:charset|encoding)\\s*=\\s*[\"']?([a-z][\\w-]+)");

    private Sheets() {}

    /**
     * Loads a stream.
     *
     * @param file where it is from, if that is a file. A workbook is then read in place, so that its pictures count
     *     towards no limit
     */
    public static List<Grid> load(
            @Nullable Path file, InputStream content, @Nullable Charset encoding, List<Notice> warnings)
            throws IOException {
        if (file != null && Files.isRegularFile(file)) {
            try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                ByteBuffer head = ByteBuffer.allocate(8);
                if (channel.read(head) == head.capacity() && isZip(head.array())) {
                    return XlsxBook.read(channel);
                }
            }
        }
        return load(content, encoding, warnings);
    }

    private static List<Grid> load(InputStream in, @Nullable Charset encoding, List<Notice> warnings)
            throws IOException {
        byte[] bytes = FileInput.bytes(in, MOST_MEGABYTES);
        String text = text(bytes, encoding, warnings).orElse(null);
        if (text == null) {
            return isZip(bytes) ? XlsxBook.read(new SeekableInMemoryByteChannel(bytes)) : XlsBook.read(bytes);
        }
        String head = text.substring(0, Math.min(HEAD, text.length())).stripLeading();
        if (head.startsWith("MIME-Version:")) {
            throw BadInput.of(
                    "file-is-web-archive",
                    "this is a web archive, whatever its name says; open it in a spreadsheet and save it as xlsx or CSV");
        }
        if (!head.matches("(?s)<[?!a-zA-Z].*")) {
            return List.of(DelimitedText.read(text));
        }
        return head.matches("(?s).*<(\\w+:)?Workbook[\\s>].*")
                ? XmlSpreadsheet.read(text)
                : List.of(HtmlTables.read(text));
    }

    /** The text of a file, unless it is a workbook. */
    public static Optional<String> text(byte[] bytes, @Nullable Charset encoding, List<Notice> warnings) {
        if (isZip(bytes) || (bytes.length > 4 && ByteBuffer.wrap(bytes).getInt() == OLE)) {
            return Optional.empty();
        }
        checkSize(bytes.length, MOST_TEXT_MEGABYTES, "text");
        return Optional.of(TextDecoding.decode(
                bytes, encoding == null ? declared(bytes) : encoding, LegacyEncodings.noting(warnings)));
    }

    private static boolean isZip(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ' && bytes[3] < ' ';
    }

    static void checkSize(long bytes, int megabytes, String kind) {
        if (bytes > (long) megabytes * FileInput.MEGABYTE) {
            throw BadInput.of(
                    "file-too-large",
                    "the file is over the limit of {megabytes} MB for {kind}; save it as xlsx, or remove what is not needed",
                    megabytes,
                    kind);
        }
    }

    /** The legacy encoding that HTML or XML names. Many name one and are UTF-8 all the same. */
    private static @Nullable Charset declared(byte[] bytes) {
        Matcher name =
                DECLARED.matcher(new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1));
        if (!name.lookingAt()
                || name.group(1).matches("(?i)utf.*|unicode|.*ascii")
                || !Charset.isSupported(name.group(1))
                || new String(bytes, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0) {
            return null;
        }
        // As browsers do, take these two names for the Windows encodings that extend them.
        return Charset.forName(
                name.group(1).replaceAll("(?i)^iso-8859-1$", "windows-1252").replaceAll("(?i)^gb2312$", "GBK"));
    }
}
