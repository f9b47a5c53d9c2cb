package org.cutorder.service;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import javax.sql.DataSource;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Dmoa;
import org.cutorder.io.RollReader;
import org.cutorder.json.Json;
import org.cutorder.ortools.LpDecoupler;
import org.cutorder.room.RoomPlan;
import org.cutorder.store.RoomStore;
import org.cutorder.store.StoreException;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** A cutting room over HTTP. All its state is in the database, so it may be restarted, or run several times over. */
@RestController
@RequestMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
class RoomRoutes {
    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_SECONDS = 600;

    private final DataSource database;

    /** A search keeps the processors busy, so one runs at a time. Reports never wait for it. */
    private final Semaphore searches = new Semaphore(1);

    private RoomStore store;

    record Recorded(int events, List<Notice> warnings) {}

    RoomRoutes(DataSource database) {
        this.database = database;
    }

    private synchronized RoomStore store() {
        if (store == null) {
            store = RoomStore.open(database);
        }
        return store;
    }

    @PostMapping("/room")
    void create(InputStream body) throws IOException {
        RoomStore.create(database, Json.readRoom(bounded(body)));
    }

    @PostMapping("/jobs")
    List<String> add(InputStream body) throws IOException {
        List<String> warnings = new ArrayList<>();
        Style job = Json.readProblem(bounded(body), warning -> warnings.add(warning.message()));
        store().update(room -> room.toBuilder().job(job).build());
        return warnings;
    }

    @PostMapping("/materials/{name}")
    int stock(@PathVariable String name, InputStream body) throws IOException {
        RollReader reader = RollReader.create();
        reader = store().room().lengthUnit().map(reader::lengthUnit).orElse(reader);
        reader = store().room().widthUnit().map(reader::widthUnit).orElse(reader);
        return store().stock(name, reader.read(bounded(body)).rolls());
    }

    @PostMapping("/reports")
    Recorded record(InputStream body, @RequestParam String sender) throws IOException {
        RoomStore.Receipt receipt = store().as(sender).record(Json.readActuals(bounded(body)));
        return new Recorded(
                receipt.events().values().stream().mapToInt(List::size).sum(), receipt.warnings());
    }

    @PostMapping("/plan")
    void plan(
            @RequestParam LocalDateTime now,
            @RequestParam(defaultValue = "5") int seconds,
            HttpServletResponse response)
            throws IOException {
        RoomPlan plan = search(seconds, options -> store().plan(now, options.build()));
        Json.write(plan, json(response));
    }

    @GetMapping(path = "/plan", consumes = MediaType.ALL_VALUE)
    void show(HttpServletResponse response) throws IOException {
        Json.write(RoomPlan.of(store().room()), json(response));
    }

    @GetMapping(path = "/jobs/{name}", consumes = MediaType.ALL_VALUE)
    void job(@PathVariable String name, HttpServletResponse response) throws IOException {
        Json.write(store().job(name), json(response));
    }

    @PostMapping("/jobs/{name}/close")
    void close(@PathVariable String name) {
        store().close(name);
    }

    /** Plans an order on its own by the paper's method, and stores nothing. */
    @PostMapping("/quote")
    void quote(InputStream body, @RequestParam(defaultValue = "5") int seconds, HttpServletResponse response)
            throws IOException {
        Style style = Json.readProblem(bounded(body), warning -> {});
        StyleResult result = search(
                seconds,
                options -> StylePlanner.solve(
                        style,
                        options.algorithm(new Dmoa())
                                .decoupler(new LpDecoupler())
                                .build()));
        Json.write(result, json(response));
    }

    private <T> T search(int seconds, Function<SolveOptions.Builder, T> search) {
        if (seconds < 1 || seconds > MOST_SECONDS) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "seconds is " + seconds + "; it must be from 1 to " + MOST_SECONDS);
        }
        if (!searches.tryAcquire()) {
            throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, "A search is running; try again later.");
        }
        try {
            return search.apply(SolveOptions.builder().timeLimit(Duration.ofSeconds(seconds)));
        } finally {
            searches.release();
        }
    }

    private static OutputStream json(HttpServletResponse response) throws IOException {
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        return response.getOutputStream();
    }

    /** Reads no more than the limit, whatever length the request states. */
    private static InputStream bounded(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new ResponseStatusException(
                    HttpStatus.PAYLOAD_TOO_LARGE, "The body is over the limit of 1 MB; split it.");
        }
        return new ByteArrayInputStream(bytes);
    }

    @ExceptionHandler(BadInputException.class)
    ProblemDetail badInput(BadInputException refusal) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, refusal.getMessage());
    }

    @ExceptionHandler(StoreException.class)
    ProblemDetail storeFailed() {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.SERVICE_UNAVAILABLE, "The database has failed; send this again.");
    }
}
