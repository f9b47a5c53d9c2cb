package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.cutorder.io.RoomFiles;
import org.cutorder.store.Databases;
import org.cutorder.store.RoomStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a room is kept, and who is writing to it. */
final class StoreFlags {
    private static final String PASSWORD = "COP_STORE_PASSWORD";
    private static final String SQLITE = "jdbc:sqlite:";

    @Parameters(
            index = "0",
            paramLabel = "STORE",
            description =
                    "An SQLite file, or a URL such as jdbc:postgresql://HOST/DATABASE?user=NAME, whose password is in "
                            + PASSWORD + ". To plan or show, a room's JSON will do too.")
    String place = "";

    @Option(names = "--sender", paramLabel = "NAME", description = "Who or what this comes from, for the history.")
    @Nullable
    String sender;

    static boolean isUrl(String text) {
        return text.matches("(?is).*(jdbc:|postgres(ql)?://).*") && !text.startsWith(SQLITE);
    }

    static void refusePasswords(String[] arguments) {
        Arrays.stream(arguments).filter(StoreFlags::isUrl).forEach(Databases::refusePassword);
        if (Arrays.stream(arguments).anyMatch(argument -> argument.startsWith("--password"))) {
            throw Failures.usage("no flag takes a password; put it in " + PASSWORD);
        }
    }

    Path file() {
        return Path.of(place.startsWith(SQLITE) ? place.substring(SQLITE.length()) : place);
    }

    /** The files that no output may replace. */
    List<Path> inputs() {
        return isUrl(place) ? List.of() : List.of(file());
    }

    /** Whether it is a database, and not a room's JSON. */
    boolean isStore() throws IOException {
        return isUrl(place) || RoomFiles.isStore(file());
    }

    private DataSource source() {
        return isUrl(place) ? Databases.postgresql(place, System.getenv(PASSWORD)) : Databases.sqlite(file());
    }

    /** For a room that is yet to be made. */
    DataSource fresh() throws IOException {
        if (!isStore() && Files.exists(file()) && Files.size(file()) > 0) {
            throw Failures.refusal(
                    "store-exists",
                    "{file} is there already, and is no store; name a new file first, and the room's after it",
                    place);
        }
        return source();
    }

    RoomStore open() throws IOException {
        if (!isStore()) {
            throw Failures.refusal(
                    "store-missing", "{file} is no store; name one first, or make it with cop room init", place);
        }
        RoomStore store = RoomStore.open(source());
        return sender == null ? store : store.as(sender);
    }
}
