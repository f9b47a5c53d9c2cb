package org.cutorder.io.load;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;

/** Streams an xlsx workbook. Only the parts that hold cells are opened, so pictures and charts cannot spoil it. */
final class XlsxBook {
    private static final long MOST_XML = 400L * FileInput.MEGABYTE;
    private static final int MOST_STYLES = 200_000;
    private static final int MOST_PARTS = 100_000;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Link(String type, String target) {}

    private record Tab(String name, boolean hidden, String link) {}

    /** Reads one part. */
    @FunctionalInterface
    private interface PartReader {
        void read(XmlCursor xml) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final Book book = new Book();
    private final List<Cell> strings = new ArrayList<>();
    private final List<Cell.Format> styles = new ArrayList<>();
    private final List<Tab> tabs = new ArrayList<>();
    private NumberFormats formats = new NumberFormats(false);
    private long unpacked;

    private XlsxBook(ZipFile zip) {
        this.zip = zip;
        Collections.list(zip.getEntries()).forEach(entry -> parts.put(key(entry.getName()), entry));
    }

    @SuppressWarnings("deprecation") // the builder is not in Commons Compress before 1.26
    static List<Grid> read(SeekableByteChannel channel) {
        try (ZipFile zip = new ZipFile(channel)) {
            return new XlsxBook(zip).sheets();
        } catch (BadInput e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Book.damaged(e);
        }
    }

    private static String key(String path) {
        return ("/" + path.replace('\\', '/'))
                .replaceAll("/(\\.?/)+", "/")
                .replaceAll("/[^/]+/\\.\\./", "/")
                .toLowerCase(Locale.ROOT);
    }

    private List<Grid> sheets() throws IOException, XMLStreamException {
        if (parts.containsKey("/xl/workbook.bin") || parts.containsKey("/content.xml")) {
            throw BadInput.of(
                    "workbook-kind-unknown",
                    "this is an {kind} workbook; save it as xlsx or CSV",
                    parts.containsKey("/content.xml") ? "OpenDocument (ods)" : "Excel binary (xlsb)");
        }
        String main = target(links("/"), "/officeDocument").orElse("/xl/workbook.xml");
        book.bySpreadsheet = parts.containsKey("/xl/calcchain.xml");
        open(main, this::readTabs);
        Map<String, Link> links = links(main);
        if (tabs.isEmpty()) {
            throw new IOException("no sheets");
        }
        String shared = target(links, "/sharedStrings").orElse("/xl/sharedstrings.xml");
        if (parts.containsKey(shared)) {
            open(shared, this::readStrings);
        }
        String looks = target(links, "/styles").orElse("/xl/styles.xml");
        if (parts.containsKey(looks)) {
            open(looks, this::readStyles);
        }
        // The smallest first, so that a huge sheet cannot use up the room of an order beside it.
        Function<Tab, String> part =
                tab -> links.getOrDefault(tab.link(), new Link("", "")).target();
        for (Tab tab : tabs.stream()
                .sorted(Comparator.comparingLong(tab -> size(part.apply(tab))))
                .toList()) {
            book.addSheet(
                    tab.name(),
                    tab.hidden(),
                    page -> open(part.apply(tab), new XlsxSheet(book, page, strings, styles, formats.general())::read));
        }
        List<String> order = tabs.stream().map(Tab::name).toList();
        book.pages.sort(Comparator.comparingInt(page -> order.indexOf(page.name())));
        return book.finish();
    }

    private long size(String part) {
        ZipArchiveEntry entry = parts.get(part);
        return entry == null ? 0 : entry.getSize();
    }

    private static Optional<String> target(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::target)
                .findFirst();
    }

    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (parts.containsKey(list)) {
            open(list, xml -> {
                while (xml.nextInside(0) && links.size() < MOST_PARTS) {
                    String target = xml.attribute("Target", "");
                    links.put(
                            xml.attribute("Id", ""),
                            new Link(
                                    xml.attribute("Type", ""), key(target.startsWith("/") ? target : folder + target)));
                }
            });
        }
        return links;
    }

    private void open(String part, PartReader reader) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("no part " + part);
        }
        if (entry.getSize() > MOST_XML - unpacked) {
            throw BadInput.of(
                    "workbook-too-large",
                    "the workbook unpacks to over the limit of {megabytes} MB; copy the rows and columns that are needed to a new one",
                    MOST_XML / FileInput.MEGABYTE);
        }
        unpacked += entry.getSize();
        try (InputStream in = new BufferedInputStream(new CheckedPart(zip.getInputStream(entry), entry), 1 << 16)) {
            in.mark(3);
            int first = in.read();
            in.reset();
            in.skipNBytes(first == 0xEF ? 3 : 0);
            reader.read(new XmlCursor(
                    new InputStreamReader(in, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)));
        }
    }

    /**
     * Holds a part to its stated size, on which the limit rests, and to its checksum, so that damage is not read as
     * figures.
     */
    private static final class CheckedPart extends CheckedInputStream {
        private final ZipArchiveEntry entry;
        private long count;

        CheckedPart(InputStream in, ZipArchiveEntry entry) {
            super(in, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count += Math.max(0, read);
            if (count > entry.getSize()
                    || ((read < 0 || count == entry.getSize()) && getChecksum().getValue() != entry.getCrc())) {
                throw new IOException("the part is not as it was saved");
            }
            return read;
        }
    }

    private void readTabs(XmlCursor xml) throws XMLStreamException {
        while (xml.nextInside(0) && tabs.size() + book.names.size() < MOST_PARTS) {
            switch (xml.name()) {
                case "sheet" ->
                    tabs.add(new Tab(
                            unescaped(xml.attribute("name", "")),
                            !xml.attribute("state", "visible").equals("visible"),
                            xml.attribute("id", "")));
                case "workbookPr" -> formats = xml.flag("date1904") ? new NumberFormats(true) : formats;
                case "fileVersion" ->
                    book.bySpreadsheet |= xml.attribute("appName", "").equals("Calc");
                case "calcPr" -> book.stale = xml.flag("fullCalcOnLoad");
                // A name that means different things on different sheets is left undefined.
                case "definedName" -> book.names.merge(xml.attribute("name", ""), xml.text(), (first, second) -> "");
                default -> {}
            }
        }
    }

    private void readStrings(XmlCursor xml) throws XMLStreamException {
        while (xml.nextInside(0)) {
            if (xml.name().equals("si")) {
                book.store.charge(8);
                strings.add(book.store.text(unescaped(xml.text())));
            }
        }
    }

    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private void readStyles(XmlCursor xml) throws XMLStreamException {
        Map<Integer, String> codes = new HashMap<>();
        String list = "";
        while (xml.nextInside(0) && styles.size() + codes.size() < MOST_STYLES) {
            list = xml.depth() == 2 ? xml.name() : list;
            if (list.equals("numFmts") && xml.name().equals("numFmt")) {
                codes.put(xml.number("numFmtId", 0), xml.attribute("formatCode", ""));
            } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
                int id = xml.number("numFmtId", 0);
                styles.add(formats.of(id, codes.get(id)));
            }
        }
    }
}
