package org.cutorder.store;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.cutorder.api.internal.Faults;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** Data sources for a {@link RoomStore}, for a host that has none of its own. */
public final class Databases {
    private static final Pattern SECRET = Pattern.compile("(?is).*(password|pwd)=.*|[a-z:]+//[^/?]*@.*");

    private Databases() {}

    /** An SQLite file, which is made if there is none. It should be on a local disk. */
    public static DataSource sqlite(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(Sql.PATIENCE_SECONDS * 1000);
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toUri().toASCIIString());
        return source;
    }

    /**
     * A PostgreSQL database, such as {@code jdbc:postgresql://localhost/erp?user=cop}.
     *
     * @param url without a password, since URLs end up in logs
     * @param password null if the server needs none, or if the driver finds it in {@code .pgpass}
     */
    public static DataSource postgresql(String url, @Nullable String password) {
        refusePassword(url);
        Faults.require(
                Driver.parseURL(url, null) != null,
                "",
                "store-url-wrong",
                "{url:q} is no URL of PostgreSQL; write it as jdbc:postgresql://HOST/DATABASE?user=NAME",
                url);
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setSocketTimeout(2 * Sql.PATIENCE_SECONDS);
        source.setUrl(url);
        Optional.ofNullable(password).ifPresent(source::setPassword);
        return source;
    }

    /** Refuses a URL that holds a password, without repeating it. */
    public static void refusePassword(String url) {
        Faults.require(
                !SECRET.matcher(url).matches(),
                "",
                "store-url-wrong",
                "the store's URL holds a password or a login; take that out, and name the user as ?user=NAME");
    }
}
