package org.cutorder.service;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Dmoa;
import org.cutorder.io.BundleFormat;
import org.cutorder.io.JsonFiles;
import org.cutorder.ortools.LpDecoupler;
import org.cutorder.style.Replan;
import org.cutorder.style.Style;
import org.cutorder.style.StyleJob;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Submit a problem file, poll its progress, cancel it, fetch its result file and its bundles, and report actuals. */
@RestController
@RequestMapping(path = "/jobs", produces = MediaType.APPLICATION_JSON_VALUE)
class JobRoutes {
    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_SECONDS = 600;

    private final Jobs jobs;

    record Best(long error, BigDecimal cost) {}

    record State(String id, boolean done, double fraction, List<Best> plans) {}

    JobRoutes(Jobs jobs) {
        this.jobs = jobs;
    }

    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    State submit(InputStream body, @RequestParam(defaultValue = "5") int seconds) throws IOException {
        return solve(body, limited(seconds));
    }

    /** The paper's method: DMOA with the OR-Tools decoupler. */
    @PostMapping(path = "/dmoa", consumes = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    State submitToDmoa(InputStream body, @RequestParam(defaultValue = "5") int seconds) throws IOException {
        return solve(body, limited(seconds).algorithm(new Dmoa()).decoupler(new LpDecoupler()));
    }

    private State solve(InputStream body, SolveOptions.Builder options) throws IOException {
        Style style = JsonFiles.readProblem(bounded(body)).style();
        return state(jobs.submit((own, executor) -> StylePlanner.solveAsync(style, own, executor), options));
    }

    /** The next revision has an id of its own, and is polled and fetched like a solve. */
    @PostMapping(path = "/{id}/actuals", consumes = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    State replan(
            @PathVariable String id,
            InputStream body,
            @RequestParam(defaultValue = "1") int plan,
            @RequestParam(defaultValue = "5") int seconds)
            throws IOException {
        Replan replan = Replan.of(plan(id, plan), JsonFiles.readActuals(bounded(body)));
        return state(jobs.submit(replan::solveAsync, limited(seconds)));
    }

    @GetMapping("/{id}")
    State state(@PathVariable String id) {
        StyleJob job = job(id);
        return new State(
                id,
                job.result().isDone(),
                job.fraction(),
                job.bestSoFar().stream()
                        .map(plan -> new Best(plan.error(), plan.cost()))
                        .toList());
    }

    @DeleteMapping("/{id}")
    State cancel(@PathVariable String id) {
        job(id).cancel();
        return state(id);
    }

    @GetMapping("/{id}/result")
    String result(@PathVariable String id) {
        return JsonFiles.toJson(finished(id));
    }

    @GetMapping("/{id}/bundles")
    byte[] bundles(
            @PathVariable String id,
            @RequestParam(defaultValue = "1") int plan,
            @RequestParam(defaultValue = "20") int size) {
        return BundleFormat.JSON.toBytes(plan(id, plan), size);
    }

    private StylePlan plan(String id, int plan) {
        StyleResult result = finished(id);
        if (plan < 1 || plan > result.plans().size()) {
            throw new ResponseStatusException(
                    HttpStatus.NOT_FOUND, "There is no plan " + plan + ". " + result.summary());
        }
        return result.plans().get(plan - 1);
    }

    private StyleResult finished(String id) {
        CompletableFuture<StyleResult> result = job(id).result();
        if (!result.isDone()) {
            throw new ResponseStatusException(HttpStatus.CONFLICT, "The job is not done; wait for it or cancel it.");
        }
        return result.join();
    }

    @ExceptionHandler(IllegalArgumentException.class)
    ProblemDetail badInput(IllegalArgumentException refusal) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, refusal.getMessage());
    }

    @ExceptionHandler(RejectedExecutionException.class)
    ProblemDetail busy() {
        return ProblemDetail.forStatusAndDetail(HttpStatus.SERVICE_UNAVAILABLE, "The queue is full; try again later.");
    }

    /** Reads no more than the limit, whatever length the request states. */
    private static InputStream bounded(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new ResponseStatusException(
                    HttpStatus.PAYLOAD_TOO_LARGE, "The body is over the limit of 1 MB; split the order.");
        }
        return new ByteArrayInputStream(bytes);
    }

    private static SolveOptions.Builder limited(int seconds) {
        if (seconds < 1 || seconds > MOST_SECONDS) {
            throw new IllegalArgumentException("seconds is " + seconds + "; it must be from 1 to " + MOST_SECONDS);
        }
        return SolveOptions.builder().timeLimit(Duration.ofSeconds(seconds));
    }

    private StyleJob job(String id) {
        return jobs.find(id)
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no job " + id + "."));
    }
}
