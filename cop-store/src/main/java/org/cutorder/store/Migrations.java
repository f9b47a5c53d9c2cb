package org.cutorder.store;

import java.util.Optional;
import javax.sql.DataSource;
import org.cutorder.api.internal.Faults;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Makes the tables, and brings those of an earlier release up to date. */
final class Migrations {
    /** The number of the latest migration. */
    static final int FORMAT = 1;

    private Migrations() {}

    /** A host's schema may have other tables, and migrations of its own. */
    static void migrate(DataSource source, int format) {
        try {
            Flyway.configure(Migrations.class.getClassLoader())
                    .dataSource(source)
                    .locations("classpath:cop-store/migrations")
                    .failOnMissingLocations(true)
                    .table("cop_migration")
                    .baselineOnMigrate(true)
                    .baselineVersion("0")
                    .target(String.valueOf(format))
                    .load()
                    .migrate();
        } catch (FlywayException failure) {
            throw new StoreException(failure);
        }
    }

    /** The format of the room in a database, if it has one. */
    static Optional<Integer> format(DataSource source) {
        return Sql.reading(
                source,
                sql -> sql.hasTable("cop_room")
                        ? sql.rows("SELECT format FROM cop_room").stream()
                                .findFirst()
                                .map(row -> row.number("format"))
                        : Optional.empty());
    }

    static void refuseNewer(int format) {
        Faults.require(
                format <= FORMAT,
                "",
                "store-too-new",
                "the store has format {format}, and this release knows those up to {known}; upgrade cop to use it",
                format,
                FORMAT);
    }

    /** Makes the tables of a format in a database that has no room. */
    static void prepare(DataSource source, int format) {
        refuseNewer(format);
        Faults.require(
                format(source).isEmpty(),
                "",
                "store-exists",
                "there is a room in this store already; go on with that, or name another store");
        migrate(source, format);
    }
}
