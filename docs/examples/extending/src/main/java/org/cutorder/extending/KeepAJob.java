package org.cutorder.extending;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.json.Json;
import org.cutorder.style.Account;
import org.cutorder.style.Actuals;
import org.cutorder.style.Edit;
import org.cutorder.style.Job;
import org.cutorder.style.JobLay;
import org.cutorder.style.Preview;
import org.cutorder.style.Replan;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlanner;

/** The program of the manual's page java-job.md. */
public final class KeepAJob {
    private KeepAJob() {}

    public static void main(String[] arguments) throws IOException {
        Order order = Order.builder()
                .sizes("S", "M", "L")
                .color("Navy", 120, 260, 140)
                .build();
        Constraints rules = Constraints.builder().maxPlies(40).maxGarments(6).build();
        Job job =
                Job.of(StylePlanner.solve(Style.of(order, rules)).mostAccurate().withJob("PO-2291"));
        show(job);

        job = job.record(Actuals.builder().revision(1).spread(1, 36).issued(2).build());
        job = Job.of(Replan.of(job).solve().chosen());
        show(job);

        Job edited = job.edit(Edit.plies(3, 10));
        Preview preview = edited.preview();
        System.out.println("cost " + preview.before().cost() + " becomes "
                + preview.after().cost());
        preview.violations().forEach(broken -> System.out.println(broken.message()));

        job = Job.of(Replan.of(edited).solve().chosen());
        show(job);

        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        Json.write(job, saved);
        Job loaded = Json.readJob(new ByteArrayInputStream(saved.toByteArray()));
        for (Account.Cut cut : loaded.plan().account(0).cuts()) {
            System.out.println(cut.size() + ": " + cut.cut() + " of " + cut.ordered());
        }
    }

    static void show(Job job) {
        Order order = job.style().order();
        System.out.println("revision " + job.plan().revision());
        for (JobLay own : job.plan().lays(0)) {
            System.out.println(own.number() + " " + own.status() + " "
                    + own.lay().ratioBySize(order) + " on " + own.lay().pliesByColor(order));
        }
    }
}
