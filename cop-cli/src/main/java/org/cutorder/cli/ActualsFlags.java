package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.io.ActualsFile;
import org.cutorder.io.ActualsReader;
import org.cutorder.io.OrderReader;
import org.cutorder.style.Actuals;
import org.cutorder.style.Job;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import picocli.CommandLine.Option;

/** How to read what has happened to a job. */
final class ActualsFlags {
    @Option(names = "--confirm", description = "The figures are right, however unlikely.")
    boolean confirmed;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "The revision that the senders were looking at, for files that do not say.")
    int revision;

    /** A file's actuals. */
    Actuals read(ActualsReader base, Path file, OrderReader orders, Console console) throws IOException {
        ActualsReader reader = base.revision(revision).orders(orders);
        ActualsFile read = Pipes.read(file, console, (confirmed ? reader.confirmed() : reader)::read);
        console.warn(file, read.notices());
        return read.actuals().from(Pipes.name(file));
    }

    /** The job with a file's actuals in its log. */
    Job record(Job job, Path file, OrderReader orders, Console console) throws IOException {
        return job.record(read(ActualsReader.of(job), file, orders, console));
    }

    /** The job with the rolls that the lists have for its fabrics. */
    Job stock(Job job, RollSources sources, Console console) throws IOException {
        sources.check(job.style().fabrics());
        if (sources.inputs().allMatch(Objects::isNull)) {
            return job;
        }
        Style style = job.preview().after().style();
        Actuals.Builder actuals =
                Actuals.builder().revision(revision).confirmed(confirmed).placedBy(fault -> fault.at(""));
        boolean any = false;
        for (int f = style.fabrics().size() - 1; f >= 0; f--) {
            StyleFabric own = style.fabrics().get(f);
            Order order = style.problem(f, List.of()).order();
            Fabric fabric = sources.list.withUnits(own.constraints().fabric());
            // A list that is all for other fabrics has nothing for the lead.
            Optional<List<Roll>> rolls = sources.read(own.name(), order, fabric, f == 0 && !any, console);
            any |= rolls.isPresent() && !sources.ofFabrics.containsKey(own.name());
            rolls.orElse(List.of()).forEach(actuals.fabric(own.name())::roll);
        }
        return job.record(actuals.build().from("the list of rolls"));
    }
}
