package org.cutorder.host;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.cutorder.core.Planner;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.OrderReader;
import org.cutorder.io.ResultFormat;
import org.cutorder.ortools.MipDecoupler;

/**
 * Uses each part of cop that rests on another library, and prints how each went. Its argument is the project's root.
 */
public final class OldHost {
    private OldHost() {}

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        PlanningResult result = JsonFiles.readResult(root.resolve("cop-io/src/test/resources/formats/1/result.json"));
        attempt("JSON", () -> JsonFiles.parseResult(JsonFiles.toJson(result)).equals(result));
        attempt(
                "CSV",
                () -> OrderReader.create()
                                .read(root.resolve("docs/examples/order.csv"))
                                .order()
                                .total()
                        == 1606);
        for (ResultFormat format : ResultFormat.values()) {
            attempt(format + " report", () -> format.toBytes(result, 0).length > 0);
        }
        attempt("xlsx", () -> readsBack(new XSSFWorkbook()));
        attempt("xls", () -> readsBack(new HSSFWorkbook()));
        attempt(
                "HTML",
                () -> OrderReader.create()
                                .read(root.resolve("cop-io/src/test/resources/orders/html-table-export.xls"))
                                .order()
                                .total()
                        == 1810);
        attempt("OR-Tools", () -> {
            Order order = Order.builder().sizes("S", "M").color("Navy", 20, 40).build();
            SolveOptions options =
                    SolveOptions.builder().decoupler(new MipDecoupler()).build();
            return Planner.solve(order, Constraints.builder().maxGarments(3).build(), options)
                            .stopReason()
                    == StopReason.PROVED;
        });
    }

    private static boolean readsBack(Workbook workbook) throws IOException {
        Sheet sheet = workbook.createSheet();
        Row headings = sheet.createRow(0);
        headings.createCell(0).setCellValue("S");
        headings.createCell(1).setCellValue("M");
        sheet.createRow(1).createCell(0).setCellValue(20);
        sheet.getRow(1).createCell(1).setCellFormula("A2*2");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return OrderReader.create()
                        .read(new ByteArrayInputStream(bytes.toByteArray()))
                        .order()
                        .total()
                == 60;
    }

    private static void attempt(String part, Callable<Boolean> works) {
        try {
            System.out.println(part + (works.call() ? " works" : " FAILS: a wrong answer"));
        } catch (Exception | LinkageError failure) {
            System.out.println(part + " FAILS: " + failure);
        }
    }
}
