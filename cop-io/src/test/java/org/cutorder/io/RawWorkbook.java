package org.cutorder.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook written part by part, as programs other than Excel write them. */
final class RawWorkbook {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    final Map<String, String> parts = new LinkedHashMap<>();
    private final List<String> sheets = new ArrayList<>();
    String settings = "";

    /** A cell: {@code =formula>saved value}, a number, XML as it is, or else text. */
    private static String cell(String value) {
        if (value.startsWith("=")) {
            String[] parts = (value.substring(1) + ">").split(">", -1);
            return "<c><f>" + parts[0] + "</f><v>" + parts[1] + "</v></c>";
        }
        return value.startsWith("<")
                ? value
                : value.matches("[\\d.]+")
                        ? "<c><v>" + value + "</v></c>"
                        : "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
    }

    /** Adds a sheet in strict OOXML, with no cell's place stated. */
    RawWorkbook sheet(String name, String... rows) {
        sheets.add(name);
        parts.put(
                "xl/" + name + ".xml",
                Arrays.stream(rows)
                        .map(row -> Arrays.stream(row.split("\\|"))
                                .map(RawWorkbook::cell)
                                .collect(Collectors.joining("", "<row>", "</row>")))
                        .collect(Collectors.joining(
                                "",
                                "<worksheet xmlns='" + STRICT + "spreadsheetml/main'><sheetData>",
                                "</sheetData></worksheet>")));
        return this;
    }

    byte[] bytes() throws IOException {
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='" + PACKAGE + "content-types'><Default Extension='png' ContentType='image/png'/>"
                        + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + "<Default Extension='xml' ContentType='" + TYPE + "worksheet+xml'/>"
                        + "<Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/></Types>");
        parts.put("_rels/.rels", relationships("officeDocument", List.of("workbook")));
        parts.put("xl/_rels/workbook.xml.rels", relationships("worksheet", sheets));
        parts.put(
                "xl/workbook.xml",
                sheets.stream()
                        .map(name -> "<sheet name='%1$s' sheetId='%2$d' r:id='%1$s'/>"
                                .formatted(name, sheets.indexOf(name) + 1))
                        .collect(Collectors.joining(
                                "",
                                "<workbook xmlns='" + STRICT + "spreadsheetml/main' xmlns:r='" + STRICT
                                        + "officeDocument/relationships'><sheets>",
                                "</sheets>" + settings + "</workbook>")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    ProblemFile read() throws IOException {
        return OrderReader.create().read(new ByteArrayInputStream(bytes()));
    }

    private static String relationships(String type, List<String> targets) {
        return targets.stream()
                .map(name ->
                        "<Relationship Id='%1$s' Type='%2$sofficeDocument/relationships/%3$s' Target='/xl/%1$s.xml'/>"
                                .formatted(name, STRICT, type))
                .collect(Collectors.joining(
                        "", "<Relationships xmlns='" + PACKAGE + "relationships'>", "</Relationships>"));
    }
}
