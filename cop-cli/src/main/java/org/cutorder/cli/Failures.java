package org.cutorder.cli;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.store.StoreException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Words what went wrong as notices, and adds to the library's notices the flags that answer them. */
final class Failures {
    /** The flags that answer a notice about any sheet. For a list of rolls they begin with {@code --roll-}. */
    private static final Map<String, String> SHEET_FLAGS = flags("""
            --encoding: encoding-guessed file-not-text
            --sheet: several-sheets sheet-not-found sheet-of-text-file
            --range or --mapping: roles-undecided table-not-found
            --reading: reading-in-doubt reading-unknown
            --fabric: fabric-not-found several-fabrics
            """);

    private static final Map<String, String> OTHER_FLAGS = flags("""
            --reading or --color-column: color-column-unknown
            --style: several-styles style-not-found
            --extra: extra-in-sheet
            --rolls: roll-not-listed shelf-lacks-rolls
            --confirm: roll-length-unlikely plies-unlikely spoiled-unlikely length-far-from-estimate
            --confirm: time-reversed roll-count-unlikely roll-restated deliveries-dropped order-names-differ
            --cheapest: firm-lays-cost-more
            --revision: report-repeated
            --roll-color: roll-colors-unknown
            --length-per-weight: weights-only
            --length-unit: length-units-mixed length-unit-needed length-unit-differs
            --width-unit: width-unit-needed width-unit-differs width-units-differ width-units-mixed
            """);

    private Failures() {}

    private static Map<String, String> flags(String table) {
        return table.lines()
                .map(line -> line.split(": ", 2))
                .flatMap(row -> Stream.of(row[1].split(" ", -1)).map(code -> Map.entry(code, row[0])))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The command's own refusal. */
    static BadInputException refusal(String code, String template, Object... values) {
        return new BadInputException(List.of(Notice.of(code, template, values)));
    }

    /** The refusal of flags that do not go together, or with the input. */
    static BadInputException usage(String reason) {
        return refusal("usage-wrong", "{reason}", reason);
    }

    /** The refusal with each notice changed. It keeps the first as its cause, for the mappings that it offers. */
    static BadInputException changed(BadInputException refusal, UnaryOperator<Notice> change) {
        BadInputException changed =
                new BadInputException(refusal.notices().stream().map(change).toList());
        changed.initCause(refusal);
        return changed;
    }

    /** The notice with the flag that answers it, if there is one. */
    static Notice withFlag(Notice notice) {
        return with(notice, SHEET_FLAGS.getOrDefault(notice.code(), OTHER_FLAGS.get(notice.code())));
    }

    /** The same for a notice about a list of rolls. */
    static Notice withRollFlag(Notice notice) {
        String flag = SHEET_FLAGS.get(notice.code());
        return flag == null ? notice : with(notice, flag.replace("--", "--roll-"));
    }

    private static Notice with(Notice notice, @Nullable String flag) {
        if (flag == null || notice.values().containsKey("flag")) {
            return notice;
        }
        String message = notice.message().replaceFirst("\\.?\\z", " (" + flag + ")$0");
        return new Notice(notice.code(), notice.path(), notice.values(), message).with("flag", flag);
    }

    /** What any failure has to say. */
    static List<Notice> of(Throwable failure) {
        return failure instanceof BadInputException refusal
                ? refusal.notices().stream().map(Failures::withFlag).toList()
                : List.of(explain(failure));
    }

    private static Notice explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return Notice.of(
                    "out-of-memory",
                    "Java ran out of memory ({reason}; the heap may take {megabytes} MB); give it more, as with JAVA_OPTS=-Xmx2g, or split the order",
                    String.valueOf(failure.getMessage()),
                    Runtime.getRuntime().maxMemory() >> 20);
        }
        if (failure instanceof StoreException) {
            return Notice.of(
                    "store-failed",
                    "{reason}",
                    failure.getMessage()
                            + (String.valueOf(failure.getMessage()).contains("password")
                                    ? ". The password is taken from COP_STORE_PASSWORD"
                                    : ""));
        }
        if (failure instanceof NoSuchFileException missing) {
            return Notice.of(
                    "file-missing", "{file}: there is no such file; check the name and the folder", missing.getFile());
        }
        if (failure instanceof AccessDeniedException denied) {
            return Notice.of(
                    "file-denied",
                    "{file}: access is denied; check its permissions, and close it in other programs",
                    denied.getFile());
        }
        return Notice.of(
                failure instanceof CommandLine.ParameterException ? "usage-wrong" : "command-failed",
                "{reason}",
                failure instanceof Error || failure.getMessage() == null ? failure.toString() : failure.getMessage());
    }
}
