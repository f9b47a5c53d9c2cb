package org.cutorder.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javax.sql.DataSource;
import org.cutorder.api.internal.Faults;
import org.cutorder.json.codec.JsonText;

/**
 * All of a store's rows as lines of JSON, which either kind of database takes in. The first line has the format, and
 * the last the number of rows, so that a file which was cut short is not taken for whole.
 */
final class Dump {
    /** Each comes after those that it refers to. */
    private static final List<String> TABLES = List.of(
            "cop_room",
            "cop_roll",
            "cop_job",
            "cop_event",
            "cop_change",
            "cop_lay",
            "cop_slot",
            "cop_booking",
            "cop_delivery");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int BATCH = 500;

    private Dump() {}

    static void write(DataSource source, OutputStream out) {
        PrintWriter text = new PrintWriter(out, false, StandardCharsets.UTF_8);
        AtomicLong count = new AtomicLong();
        text.println(JsonText.object().put("storeFormat", Migrations.FORMAT));
        Sql.reading(source, sql -> {
            TABLES.forEach(table -> sql.forEach(
                    row -> {
                        ObjectNode line = JsonText.object().put("table", table);
                        row.columns().forEach((column, value) -> value.ifPresent(own -> line.put(column, own)));
                        text.println(line);
                        count.incrementAndGet();
                    },
                    "SELECT * FROM " + table));
            return count;
        });
        text.println(JsonText.object().put("rows", count.get()));
        if (text.checkError()) {
            throw new StoreException(new IOException("the export could not be written"));
        }
    }

    /** Fills a database that has no room, with all rows or none. */
    static void read(InputStream in, DataSource source) {
        Iterator<JsonNode> lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))
                .lines()
                .filter(line -> !line.isBlank())
                .map(Dump::parse)
                .iterator();
        int format = lines.hasNext() ? lines.next().path("storeFormat").asInt() : 0;
        checkWhole(format > 0);
        Migrations.prepare(source, format);
        Sql.writing(source, sql -> {
            long count = 0;
            JsonNode line = next(lines);
            for (String table : TABLES) {
                List<String> columns = sql.columns(table);
                List<List<Optional<String>>> rows = new ArrayList<>();
                for (; line.path("table").asText().equals(table); line = next(lines)) {
                    rows.add(columns.stream()
                            .map(line::path)
                            .map(value -> Optional.ofNullable(value.textValue()))
                            .toList());
                    if (++count % BATCH == 0) {
                        sql.insert(table, rows);
                        rows.clear();
                    }
                }
                sql.insert(table, rows);
            }
            checkWhole(line.path("rows").asLong() == count && count > 0 && !lines.hasNext());
            return count;
        });
    }

    private static JsonNode next(Iterator<JsonNode> lines) {
        checkWhole(lines.hasNext());
        return lines.next();
    }

    private static JsonNode parse(String line) {
        try {
            return JSON.readTree(line);
        } catch (JsonProcessingException broken) {
            return JSON.missingNode();
        }
    }

    private static void checkWhole(boolean holds) {
        Faults.require(
                holds,
                "",
                "export-not-whole",
                "this is not a whole export of a store; export it again, and use the file as it is");
    }
}
