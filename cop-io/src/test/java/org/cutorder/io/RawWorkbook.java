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
                "xl/workbook.xml",
                sheets.stream()
                        .map(name -> "<sheet name='%1$s' r:id='%1$s'/>".formatted(name))
                        .collect(Collectors.joining(
                                "",
                                "<workbook xmlns:r='" + STRICT + "officeDocument/relationships'><sheets>",
                                "</sheets>" + settings + "</workbook>")));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                sheets.stream()
                        .map(name -> "<Relationship Id='%1$s' Target='/xl/%1$s.xml'/>".formatted(name))
                        .collect(Collectors.joining("", "<Relationships>", "</Relationships>")));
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
}
