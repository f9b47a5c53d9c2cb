package org.cutorder.cli;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.style.Actuals;
import org.cutorder.style.Delivery;
import org.cutorder.style.Job;
import org.cutorder.style.Style;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The dates of a job's deliveries. */
final class DueFlags {
    @Option(
            names = "--due",
            paramLabel = "[DELIVERY=]TIME",
            description = "When a delivery is due, or else all of the job; may be repeated.")
    List<String> dues = new ArrayList<>();

    /** A style's deliveries with these dates, the earliest first. If it has none, all of it is one. */
    List<Delivery> applyTo(Style style) {
        if (dues.isEmpty()) {
            return style.deliveries();
        }
        List<Delivery> all = new ArrayList<>(
                style.deliveries().isEmpty() ? List.of(new Delivery(style.name(), style.order())) : style.deliveries());
        List<String> names = all.stream().map(Delivery::name).toList();
        for (String given : dues.stream()
                .sorted(Comparator.comparing(text -> text.contains("=")))
                .toList()) {
            int sign = given.lastIndexOf('=');
            String name = given.substring(0, Math.max(0, sign));
            if (sign >= 0 && !names.contains(name)) {
                throw Failures.usage("--due is " + given + "; name one of the deliveries " + names);
            }
            LocalDateTime time = time(given.substring(sign + 1));
            all.replaceAll(own -> sign < 0 || own.name().equals(name) ? own.withDue(time) : own);
        }
        all.sort(Comparator.comparing(own -> own.due().orElse(LocalDateTime.MAX)));
        return all;
    }

    private static LocalDateTime time(String text) {
        try {
            return new Values.Moment().convert(text);
        } catch (TypeConversionException e) {
            throw Failures.usage("--due: " + e.getMessage());
        }
    }

    /** A job with these dates. */
    Job applyTo(Job job) {
        Style style = RoomJob.of(job).current();
        return dues.isEmpty()
                ? job
                : job.edit(Actuals.builder()
                        .revision(job.plan().revision())
                        .confirmed(true)
                        .order(style.order(), applyTo(style))
                        .build());
    }

    /** A room with these dates for one of its jobs. */
    Room applyTo(Room room, RoomJob job) {
        return job.planned()
                .map(own -> room.toBuilder().job(applyTo(own)))
                .orElseGet(() ->
                        room.cancel(job.name()).toBuilder().job(job.style().withDeliveries(applyTo(job.style()))))
                .build();
    }
}
