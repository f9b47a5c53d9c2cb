package org.cutorder.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutorder.api.Roll;
import org.cutorder.io.output.Content;
import org.cutorder.io.report.AccountTables;
import org.cutorder.io.report.HandOffJson;
import org.cutorder.io.report.HandOffTables;
import org.cutorder.io.report.Listing;
import org.cutorder.io.view.Shelves;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.view.RollRows;
import org.cutorder.style.Purchase;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;

/**
 * A list that goes to another department: the CAD room, the store, accounts or purchasing.
 *
 * <pre>{@code
 * HandOff.markers(plan).write(HandOff.Format.XLSX, Path.of("markers.xlsx"));
 * }</pre>
 */
public final class HandOff {
    /** The forms that it is written in. */
    public enum Format {
        JSON,
        /** Plain text, for a terminal. */
        TABLE,
        CSV,
        XLSX
    }

    private final Supplier<JsonNode> json;
    private final Function<Format, Listing> listing;

    private final Overwrite overwrite;

    private HandOff(Supplier<JsonNode> json, Function<Format, Listing> listing, Overwrite overwrite) {
        this.overwrite = overwrite;
        this.json = json;
        this.listing = listing;
    }

    /**
     * The {@linkplain StylePlan#markersToNest() markers to nest now}. Once their lengths are filled in, an
     * {@link ActualsReader} reads it.
     */
    public static HandOff markers(StylePlan plan) {
        return new HandOff(
                () -> HandOffJson.markers(plan),
                format -> HandOffTables.markers(plan, format == Format.CSV),
                Overwrite.of(plan));
    }

    /**
     * The {@linkplain StylePlan#shelf rolls that the job leaves} of every fabric that has any, for a
     * {@link RollReader}.
     */
    public static HandOff shelf(StylePlan plan) {
        List<Integer> rolled = all(plan).stream()
                .filter(f -> RollRows.apply(plan.fabrics().get(f)))
                .toList();
        return shelf(plan, Shelves.of(plan, rolled.isEmpty() ? List.of(0) : rolled, List.of()));
    }

    /** The same for the fabric at an index from 0. */
    public static HandOff shelf(StylePlan plan, int fabric) {
        return shelf(plan, Shelves.of(plan, List.of(fabric), List.of()));
    }

    /**
     * The same, with the rolls of a store's list that the job does not know, as of other colours.
     *
     * @throws InputException if the list has changed since the job took its rolls
     */
    public static HandOff shelf(StylePlan plan, int fabric, Path store) throws IOException {
        StyleFabric own = plan.style().fabrics().get(fabric);
        List<Roll> rolls = RollReader.create()
                .forFabric(own.name(), own.constraints().fabric())
                .read(store)
                .rolls();
        Shelves shelves = Shelves.of(plan, List.of(fabric), rolls);
        Boundary.run(() -> new StoreList(store, StoreList.stampOf(store), Optional.of(shelves)).checkUnchanged());
        return shelf(plan, shelves);
    }

    private static HandOff shelf(StylePlan plan, Shelves shelves) {
        return new HandOff(
                () -> HandOffJson.shelf(shelves),
                format -> HandOffTables.shelf(shelves, format == Format.CSV),
                new Overwrite(Optional.of(plan), false, Optional.of(shelves)));
    }

    /** The {@linkplain StylePlan#account account} of every fabric. */
    public static HandOff account(StylePlan plan) {
        return new HandOff(
                () -> HandOffJson.account(plan, all(plan)),
                format -> AccountTables.listing(plan, format == Format.CSV),
                Overwrite.of(plan));
    }

    /** The fabric to order. */
    public static HandOff purchase(Purchase purchase) {
        return new HandOff(
                () -> HandOffJson.purchase(purchase), any -> HandOffTables.purchase(purchase), Overwrite.NOTHING);
    }

    private static List<Integer> all(StylePlan plan) {
        return IntStream.range(0, plan.fabrics().size()).boxed().toList();
    }

    /** Writes a file. One that is there stays as it was if that fails, or if it holds facts that would be lost. */
    public void write(Format format, Path file) throws IOException {
        Boundary.run(() -> overwrite.write(file, content(format)));
    }

    /** Writes to a stream, such as a download, and leaves it open. Text is UTF-8. */
    public void write(Format format, OutputStream out) throws IOException {
        Boundary.run(() -> content(format).writeTo(out));
    }

    private Content content(Format format) {
        return switch (format) {
            case JSON -> Content.of(out -> JsonText.write(json.get(), out));
            case TABLE -> listing.apply(format).text();
            case CSV -> listing.apply(format).csv();
            case XLSX -> listing.apply(format).workbook();
        };
    }
}
