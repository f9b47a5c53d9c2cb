package org.cutorder.room;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.api.internal.Faults;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.Actuals;
import org.cutorder.style.Event;
import org.cutorder.style.Job;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.log.Entry;
import org.cutorder.style.log.FabricFacts;

/**
 * Enters reports into the jobs of a room. A job knows only the rolls that it has been given, and as it was to find
 * them.
 */
final class Reports {
    private Reports() {}

    static Room record(Room room, Actuals actuals, Consumer<Notice> warn) {
        Faults.require(
                !actuals.job().isEmpty(),
                "/job",
                "job-unknown",
                "this does not say which job it is for; name one of {jobs:qlist}",
                room.jobs().stream().map(RoomJob::name).toList());
        Job job = room.planned(actuals.job());
        Job told = told(room, job, actuals);
        told.warnings().stream()
                .skip(job.warnings().size())
                .forEach(warning -> warn.accept(warning.after("Job {job}: ", job.id())));
        List<Event> news =
                told.events().subList(job.events().size(), told.events().size());
        if (news.stream()
                .noneMatch(event -> actuals.events().stream()
                        .anyMatch(given -> given.entry().equals(event.entry())))) {
            return room;
        }
        Room.Builder next = room.toBuilder().job(told);
        Shelves shelves = room.shelves();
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
        return withInferred(next.build(), job.id(), shelves, warn);
    }

    /** So that no re-plan cuts them again, lays whose fabric has gone are taken to be on their tables. */
    private static Room withInferred(Room room, String job, Shelves before, Consumer<Notice> warn) {
        Room told = room;
        for (Booking booking : room.shelves().seemSpread(job, before)) {
            LayId lay = booking.lay();
            Job other = told.planned(lay.job());
            FabricFacts facts = other.plan().log().now().of(lay.fabric());
            if (!facts.isFixed(lay.lay()) && !facts.lays.edited.contains(lay.lay())) {
                told = told.toBuilder()
                        .job(other.edit(Actuals.builder()
                                .fabric(lay.fabric())
                                .issued(lay.lay())
                                .build()))
                        .build();
                warn.accept(Notice.of(
                        "lay-seems-spread",
                        "Roll {id} lacks about what {lay} takes of it, so that lay is taken to be on the table. Report it.",
                        booking.roll(),
                        lay));
            }
        }
        return told;
    }

    /** A roll that two jobs share may not come to them in the planned order. The figures show in which it did. */
    private static Job told(Room room, Job job, Actuals actuals) {
        try {
            return withRolls(room, job, actuals, false).record(actuals);
        } catch (BadInputException asPlanned) {
            try {
                return withRolls(room, job, actuals, true).record(actuals);
            } catch (BadInputException asReported) {
                asPlanned.addSuppressed(asReported);
                throw asPlanned;
            }
        }
    }

    /**
     * The job with the rolls that a report names, and that it lacks, as the reports so far leave them.
     *
     * @param all whether the rolls that it has are restated too
     */
    private static Job withRolls(Room room, Job job, Actuals actuals, boolean all) {
        Shelves shelves = room.shelves();
        Actuals.Builder rolls = Actuals.builder().confirmed(true);
        Set<Piece> seen = new HashSet<>();
        Style style = room.job(job.id()).current();
        for (Event event : actuals.events()) {
            int fabric = Fabrics.indexOf(style, event.fabric());
            named(event.entry())
                    .flatMap(id -> shelves.find(Shelves.materialOf(style, fabric), id).stream())
                    .filter(seen::add)
                    .filter(piece -> all
                            || isNew(
                                    piece,
                                    job.plan().log().now().fabrics.get(fabric),
                                    shelves.forJob(style, fabric, piece, BigDecimal.ZERO)
                                            .isPresent())
                            || shelves.isMeasuredBefore(piece, job.id()))
                    .flatMap(piece -> shelves
                            .restated(style, fabric, piece, all ? BigDecimal.ZERO : shelves.ahead(piece, job.id()), all)
                            .stream())
                    .forEach(roll -> rolls.fabric(event.fabric()).roll(roll));
        }
        return job.edit(rolls.build());
    }

    private static boolean isNew(Piece piece, FabricFacts facts, boolean usable) {
        boolean known = facts.rolls.stated.containsKey(piece.roll().id());
        Faults.require(
                known || usable,
                "",
                "roll-not-usable",
                piece.left().signum() > 0
                        ? "the roll {id:q} is {color}, which this job does not cut; correct the roll or the job"
                        : "the roll {id:q} of {color} has been used up or rejected by another job; correct the roll, or first correct that job's report of it",
                piece.roll().id(),
                piece.roll().color());
        return !known;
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
