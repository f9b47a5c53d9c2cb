package org.cutorder.io.xlsx;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers the styles of a workbook's cells as they are met, and then writes their part. */
final class CellStyles {
    private static final int TEXT = 49;

    /** The formats for 0, 1, 2 and more decimals have numbers from this one up. */
    private static final int FIRST_OWN = 164;

    private static final int MOST_DECIMALS = 4;

    private static final String SHARED = """
    <fonts count="3"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font>\
    <font><b/><sz val="18"/><name val="Calibri"/></font></fonts>\
    <fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>\
    <fill><patternFill patternType="solid"><fgColor rgb="FFE8EBEF"/></patternFill></fill>\
    <fill><patternFill patternType="solid"><fgColor rgb="FFFFFBE6"/></patternFill></fill></fills>\
    <borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>\
    <border><left style="thin"/><right style="thin"/><top style="thin"/><bottom style="thin"/><diagonal/></border></borders>\
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>""";

    private record Style(Worksheet.Look look, int format, boolean right) {}

    private final Map<Style, Integer> numbers = new LinkedHashMap<>();

    int of(Worksheet.Cell cell) {
        boolean number = cell.value() instanceof BigDecimal;
        int format = cell.look() == Worksheet.Look.ENTRY
                ? 0
                : number ? FIRST_OWN + Math.min(MOST_DECIMALS, cell.decimals()) : TEXT;
        return numbers.computeIfAbsent(
                new Style(cell.look(), format, format != TEXT || cell.right()), any -> numbers.size() + 1);
    }

    String xml() {
        String formats = IntStream.rangeClosed(0, MOST_DECIMALS)
                .mapToObj(decimals -> "<numFmt numFmtId=\"" + (FIRST_OWN + decimals) + "\" formatCode=\"0"
                        + (decimals > 0 ? "." : "") + "0".repeat(decimals) + "\"/>")
                .collect(Collectors.joining());
        return "<numFmts count=\"" + (MOST_DECIMALS + 1) + "\">" + formats + "</numFmts>" + SHARED + "<cellXfs count=\""
                + (numbers.size() + 1) + "\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>"
                + numbers.keySet().stream().map(CellStyles::xml).collect(Collectors.joining())
                + "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";
    }

    private static String xml(Style style) {
        String drawing = switch (style.look) {
            case PLAIN -> drawing(0, 0, 0);
            case BOLD -> drawing(1, 0, 0);
            case TITLE -> drawing(2, 0, 0);
            case BOXED -> drawing(0, 0, 1);
            case SHADED -> drawing(1, 2, 1);
            case ENTRY, TEXT_ENTRY -> drawing(0, 3, 1);
        };
        return "<xf numFmtId=\"" + style.format + "\" " + drawing
                + " xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\"><alignment vertical=\"center\" horizontal="
                + (style.right ? "\"right\"" : "\"left\" indent=\"1\"")
                + (style.look == Worksheet.Look.SHADED ? " wrapText=\"1\"" : "") + "/></xf>";
    }

    private static String drawing(int font, int fill, int border) {
        return "fontId=\"" + font + "\" fillId=\"" + fill + "\" borderId=\"" + border + "\"";
    }
}
