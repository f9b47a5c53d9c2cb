package org.cutorder.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.BadInputException;
import org.cutorder.io.InputException;
import org.cutorder.io.SheetMapping;
import org.jspecify.annotations.Nullable;

/** Shows a sheet's mapping. */
final class MappedInput {
    /** Reads a file, and gives the mapping that was used. */
    @FunctionalInterface
    interface Shown {
        Optional<SheetMapping> mapping() throws IOException;
    }

    private MappedInput() {}

    /** The mappings that a failure offers. */
    private static List<SheetMapping> offered(@Nullable Throwable failure) {
        return Pointing.refusal(failure).map(InputException::mappings).orElse(List.of());
    }

    /** Prints the mapping by which a file was read, or the one to start from if it was refused. */
    static void show(Console console, Shown reading) throws IOException {
        try {
            console.print(reading.mapping()
                    .orElseThrow(() -> Failures.usage("the file is JSON, which needs no mapping; drop --show-mapping"))
                    .toJson());
        } catch (BadInputException refusal) {
            if (offered(refusal).size() != 1) {
                throw refusal;
            }
            console.print(offered(refusal).get(0).toJson());
            throw new BadInputException(refusal.notices());
        }
    }
}
