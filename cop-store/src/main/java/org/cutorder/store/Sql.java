package org.cutorder.store;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.cutorder.api.internal.Faults;
import org.jspecify.annotations.Nullable;

/**
 * One transaction. Every value is bound as text, which both databases convert to the type of its column, and is read as
 * text. An empty {@link Optional} is NULL.
 */
final class Sql {
    /** How long a writer waits for its turn. */
    static final int PATIENCE_SECONDS = 60;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final int FETCHED = 2000;

    private final Connection connection;

    /** A row of a result. */
    record Row(Map<String, Optional<String>> columns) {
        Optional<String> find(String column) {
            return Objects.requireNonNull(columns.get(column), column);
        }

        String text(String column) {
            return find(column).orElseThrow();
        }

        int number(String column) {
            return Integer.parseInt(text(column));
        }

        LocalDateTime time(String column) {
            return LocalDateTime.parse(text(column), TIME);
        }
    }

    private Sql(Connection connection) {
        this.connection = connection;
    }

    /** Reads one state of the database, whatever is written meanwhile. */
    static <T> T reading(DataSource source, Function<Sql, T> work) {
        return transaction(source, Connection.TRANSACTION_REPEATABLE_READ, work);
    }

    /** Its first statement is to take a lock. It then sees all that was written before. */
    static <T> T writing(DataSource source, Function<Sql, T> work) {
        return transaction(source, Connection.TRANSACTION_READ_COMMITTED, work);
    }

    private static <T> T transaction(DataSource source, int isolation, Function<Sql, T> work) {
        try (Connection connection = source.getConnection()) {
            connection.setTransactionIsolation(isolation);
            connection.setAutoCommit(false);
            try {
                T result = work.apply(new Sql(connection));
                connection.commit();
                return result;
            } catch (RuntimeException | Error failure) {
                try {
                    connection.rollback();
                } catch (SQLException gone) {
                    failure.addSuppressed(gone);
                }
                throw failure;
            }
        } catch (SQLException failure) {
            throw new StoreException(failure);
        }
    }

    boolean hasTable(String name) {
        try (ResultSet found = connection.getMetaData().getTables(null, connection.getSchema(), name, null)) {
            Faults.require(
                    connection.getSchema() != null || !connection.getMetaData().supportsSchemasInTableDefinitions(),
                    "",
                    "store-missing",
                    "the schema of this connection does not exist; correct its name, or create it");
            return found.next();
        } catch (SQLException failure) {
            throw new StoreException(failure);
        }
    }

    List<String> columns(String table) {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + table + " WHERE 1 = 0")) {
            return columns(none);
        } catch (SQLException failure) {
            throw new StoreException(failure);
        }
    }

    private static List<String> columns(ResultSet result) throws SQLException {
        List<String> names = new ArrayList<>();
        for (int k = 1; k <= result.getMetaData().getColumnCount(); k++) {
            names.add(result.getMetaData().getColumnLabel(k));
        }
        return names;
    }

    List<Row> rows(String query, Object... values) {
        List<Row> rows = new ArrayList<>();
        forEach(rows::add, query, values);
        return rows;
    }

    void forEach(Consumer<Row> taker, String query, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, List.of(values));
            statement.setFetchSize(FETCHED);
            try (ResultSet result = statement.executeQuery()) {
                List<String> names = columns(result);
                while (result.next()) {
                    Map<String, Optional<String>> row = new LinkedHashMap<>();
                    for (int k = 0; k < names.size(); k++) {
                        row.put(names.get(k), Optional.ofNullable(result.getString(k + 1)));
                    }
                    taker.accept(new Row(row));
                }
            }
        } catch (SQLException failure) {
            throw new StoreException(failure);
        }
    }

    void run(String command, Object... values) {
        runAll(command, List.of(List.of(values)));
    }

    /** Adds rows that have a value for each column. */
    void insert(String table, List<? extends List<?>> rows) {
        if (!rows.isEmpty()) {
            runAll(
                    "INSERT INTO " + table + " VALUES ("
                            + String.join(", ", Collections.nCopies(rows.get(0).size(), "?")) + ")",
                    rows);
        }
    }

    private void runAll(String command, List<? extends List<?>> rows) {
        try (PreparedStatement statement = connection.prepareStatement(command)) {
            statement.setQueryTimeout(PATIENCE_SECONDS);
            for (List<?> row : rows) {
                bind(statement, row);
                statement.addBatch();
            }
            statement.executeBatch();
        } catch (SQLException failure) {
            throw new StoreException(Objects.requireNonNullElse(failure.getNextException(), failure));
        }
    }

    private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
        for (int k = 0; k < values.size(); k++) {
            statement.setObject(k + 1, text(values.get(k)), Types.OTHER);
        }
    }

    private static @Nullable String text(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Sql::text).orElse(null);
        }
        return value instanceof LocalDateTime time
                ? TIME.format(time)
                : value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
