package org.cutorder.room;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.internal.Faults;
import org.cutorder.room.shelf.Bookings;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.Actuals;
import org.cutorder.style.Event;
import org.cutorder.style.Job;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.log.Entry;

/**
 * Enters reports into the jobs of a room. A job knows only the rolls that it has been given, and as it was to find
 * them.
 */
final class Reports {
    private Reports() {}

    static Room record(Room room, Actuals actuals) {
        Faults.require(
                !actuals.job().isEmpty(),
                "/job",
                "job-unknown",
                "this does not say which job it is for; name one of {jobs:qlist}",
                room.jobs().stream().map(RoomJob::name).toList());
        Job job = room.planned(actuals.job());
        Job told;
        try {
            told = withRolls(room, job, actuals, true).record(actuals);
        } catch (BadInputException perhapsOutOfTurn) {
            told = withRolls(room, job, actuals, false).record(actuals);
        }
        List<Event> news =
                told.events().subList(job.events().size(), told.events().size());
        if (news.stream()
                .noneMatch(event -> actuals.events().stream()
                        .anyMatch(given -> given.entry().equals(event.entry())))) {
            return room;
        }
        Room.Builder next = room.toBuilder().job(told);
        Shelves shelves = new Shelves(room);
        for (Event event : actuals.events()) {
            int fabric = Fabrics.indexOf(job.style(), event.fabric());
            Optional<String> material =
                    job.style().fabrics().get(fabric).constraints().fabric().material();
            if (event.entry() instanceof Entry.Stocked added
                    && material.isPresent()
                    && shelves.find(material.get(), added.roll().id()).isEmpty()) {
                next.stock(material.get(), List.of(added.roll()));
            }
        }
        return next.build();
    }

    /**
     * The job with the rolls that a report names, as they are by now.
     *
     * @param inTurn whether the lays that were to come first have taken their part, even if they are not reported yet
     */
    private static Job withRolls(Room room, Job job, Actuals actuals, boolean inTurn) {
        Shelves shelves = new Shelves(room);
        List<Booking> bookings = inTurn ? Bookings.of(room) : List.of();
        Actuals.Builder rolls = Actuals.builder().confirmed(true);
        Set<Piece> seen = new HashSet<>();
        Style style = room.job(job.id()).current();
        for (Event event : actuals.events()) {
            int fabric = Fabrics.indexOf(style, event.fabric());
            named(event.entry())
                    .flatMap(id -> shelves.find(Shelves.materialOf(style, fabric), id).stream())
                    .filter(seen::add)
                    .flatMap(piece ->
                            shelves
                                    .restated(style, fabric, piece, Bookings.ahead(room, bookings, job.id(), piece))
                                    .stream())
                    .forEach(roll -> rolls.fabric(event.fabric()).roll(roll));
        }
        return job.edit(rolls.build());
    }

    private static Stream<String> named(Entry entry) {
        if (entry instanceof Entry.Spread spread) {
            return spread.rolls().stream().flatMap(List::stream).map(RollReport::id);
        }
        if (entry instanceof Entry.Issued issued) {
            return issued.soFar().stream().flatMap(Reports::named);
        }
        if (entry instanceof Entry.Measured measured) {
            return Stream.of(measured.roll());
        }
        return entry instanceof Entry.Rejected rejected ? Stream.of(rejected.roll()) : Stream.empty();
    }
}
