package org.cutorder.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.room.LayId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.Table;
import org.cutorder.style.Actuals;
import org.cutorder.style.Edit;
import org.cutorder.style.Event;
import org.cutorder.style.LayStatus;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a store does for one user, on each kind of database. */
class RoomStoreTest {
    @TempDir
    Path folder;

    private static void refused(String code, ThrowingCallable call) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(call)
                .satisfies(
                        refusal -> assertThat(refusal.notices().get(0).code()).isEqualTo(code));
    }

    private static void spreadAll(RoomStore store, String job) {
        store.job(job).plan().lays(0).forEach(lay -> store.record(Shop.spread(job, lay.number())));
    }

    private static Map<String, Double> left(Room room) {
        return RoomPlan.of(room).shelf().stream()
                .collect(Collectors.toMap(
                        own -> own.roll().id(), own -> own.left().doubleValue()));
    }

    @EachDatabase
    void aRoomOpensAsItWasSaved(String kind) {
        Shop shop = Shop.empty(kind, folder);
        RoomStore store = shop.planned("A", "B");
        store.update(room -> room.toBuilder()
                .pin(new LayId("A", "", 2), "Long")
                .holiday(Shop.MONDAY.toLocalDate().plusDays(1))
                .job(Shop.job("C", 90))
                .build());
        store.record(Shop.spread("A", 1));
        assertThat(shop.open().room()).isEqualTo(store.room());
        assertThat(store.plan(Shop.MONDAY.plusHours(2), Shop.quick()).room())
                .isEqualTo(shop.open().room());
        shop.checkBookings();
    }

    @EachDatabase
    void rowsSayWhatThePlanSaysAndWhatWasReportedSince(String kind) {
        Shop shop = Shop.empty(kind, folder);
        RoomStore store = shop.planned("A");
        RoomPlan plan = RoomPlan.of(store.room());
        assertThat(shop.rows("SELECT lay, table_name, start_time, plies FROM cop_schedule"))
                .containsExactlyInAnyOrderElementsOf(plan.lays().stream()
                        .map(own -> own.id().lay() + "|" + own.slot().table() + "|"
                                + own.slot().start().toString().replace('T', ' ') + ":00|"
                                + own.lay().lay().totalPlies())
                        .toList());
        assertThat(shop.rows("SELECT delivery, garments, due, ready FROM cop_delivery"))
                .containsExactly("PO|300|2027-01-04 14:00:00|"
                        + plan.deliveries()
                                .get(0)
                                .ready()
                                .orElseThrow()
                                .toString()
                                .replace('T', ' ') + ":00");

        LocalDateTime before = LocalDateTime.now(ZoneOffset.UTC).withNano(0);
        assertThat(store.as("table 1")
                        .record(
                                Shop.spread("A", 1),
                                Actuals.builder()
                                        .job("A")
                                        .spoiled("Navy", "M", 9)
                                        .build())
                        .events()
                        .get("A"))
                .extracting(Event::kind)
                .containsExactly("spread", "spoiled");
        assertThat(store.record(Shop.spread("A", 1)).events()).isEmpty();
        assertThat(shop.rows(
                        "SELECT number, sender, kind, lay FROM cop_event WHERE recorded_utc >= ? AND number > 1 ORDER BY number",
                        before))
                .containsExactly("2|table 1|spread|1", "3|table 1|spoiled|");
        assertThat(shop.rows("SELECT lay FROM cop_lay WHERE status = 'spread'")).containsExactly("1");
        assertThat(RoomPlan.of(store.room()).warnings())
                .extracting(Notice::code)
                .containsExactly("plan-outdated");
        for (RoomPlan.Stock stock : RoomPlan.of(store.room()).shelf()) {
            assertThat(Stream.of(shop.rows(
                                            "SELECT remaining, free FROM cop_shelf WHERE roll = ?",
                                            stock.roll().id())
                                    .get(0)
                                    .split("[|]"))
                            .map(Double::valueOf))
                    .containsExactly(stock.left().doubleValue(), stock.free().doubleValue());
        }

        assertThat(store.plan(Shop.MONDAY.plusHours(1), Shop.quick()).warnings())
                .isEmpty();
        assertThat(shop.rows("SELECT lay FROM cop_change WHERE revision = 2 ORDER BY lay"))
                .isNotEmpty()
                .isEqualTo(store.job("A").plan().changes().stream()
                        .map(own -> String.valueOf(own.lay()))
                        .toList());
    }

    @EachDatabase
    void aRefusedChangeLeavesNothing(String kind) {
        Shop shop = Shop.empty(kind, folder);
        refused("store-missing", shop::open);
        RoomStore store = shop.planned("A", "B");
        Room stale = store.room();
        store.record(Shop.spread("A", 2));
        Room room = store.room();
        refused("lay-unknown", () -> store.record(Shop.spread("A", 1), Shop.spread("B", 99)));
        refused("job-removed", () -> store.update(any -> stale));
        refused("job-removed", () -> store.update(own -> own.cancel("B")));
        refused("job-unfinished", () -> store.close("A"));
        refused("store-exists", () -> RoomStore.create(shop.source(), stale));
        assertThat(shop.open().room()).isEqualTo(room);
    }

    @EachDatabase
    void aClosedJobLeavesItsEndsAndItsHistory(String kind) {
        Shop shop = Shop.empty(kind, folder);
        RoomStore store = shop.planned("A", "B", "C");
        spreadAll(store, "A");
        store.record(Shop.spread("B", 1));

        store.record(Actuals.builder()
                .job("A")
                .confirmed(true)
                .roll(Roll.of("Stub", "Navy", 9))
                .measured("Stub", 0.5)
                .build());
        Map<String, Double> before = left(store.room());
        store.close("A");
        store.cancel("B");

        Map<String, Double> after = left(shop.open().room());
        assertThat(before).containsAllEntriesOf(after);
        assertThat(after).doesNotContainKey("Stub");
        assertThat(store.stock("twill", List.of(Roll.of("Stub", "Navy", 9)))).isZero();
        before.forEach((roll, length) ->
                assertThat(after.containsKey(roll) || length < 1.25).as(roll).isTrue());
        assertThat(shop.rows("SELECT job, state FROM cop_job ORDER BY job"))
                .containsExactly("A|closed", "B|cancelled", "C|open");
        assertThat(shop.rows("SELECT lay, status FROM cop_lay WHERE job = 'B'")).containsExactly("1|spread");
        assertThat(store.job("A").plan().lays(0)).isNotEmpty().allMatch(lay -> lay.status() == LayStatus.SPREAD);

        assertThat(store.stock("twill", Shop.rolls(31))).isOne();
        assertThat(store.record(Shop.spread("A", 1)).events()).isEmpty();
        refused(
                "job-ended",
                () -> store.record(
                        Actuals.builder().job("A").spoiled("Navy", "S", 1).build()));
        refused(
                "name-repeated",
                () -> store.update(
                        room -> room.toBuilder().job(Shop.job("A", 9)).build()));
        store.update(room -> room.toBuilder().job(Shop.job("D", 99)).build());
        assertThat(store.plan(Shop.MONDAY.plusDays(1), Shop.quick()).warnings()).isEmpty();
        shop.checkBookings();
        assertThat(
                        shop.rows(
                                "SELECT r.roll FROM cop_roll r JOIN cop_booking b ON b.roll = r.roll GROUP BY r.roll, r.length HAVING sum(b.length) > r.length - 0.199"))
                .isEmpty();
    }

    @EachDatabase
    void aJobIsCancelledAtAnyStage(String kind) {
        Shop shop = Shop.empty(kind, folder);
        RoomStore store = shop.planned("A");
        store.record(
                Actuals.builder().job("A").issued(1).edit(Edit.pin(2, true)).build());
        refused("job-unfinished", () -> store.cancel("A"));
        store.record(Actuals.builder().job("A").withdrawn(1).build());
        store.cancel("A");
        store.update(room -> room.toBuilder().job(Shop.job("B", 9)).build());
        store.update(room -> room.cancel("B").toBuilder().job(Shop.job("B", 24)).build());
        assertThat(shop.rows("SELECT due FROM cop_delivery WHERE job = 'B'")).containsExactly("2027-01-05 06:00:00");
        store.cancel("B");
        assertThat(shop.rows("SELECT job FROM cop_job")).containsExactly("A");
        assertThat(shop.rows("SELECT job FROM cop_booking UNION SELECT job FROM cop_slot"))
                .isEmpty();
        assertThat(shop.open().job("A").plan().lays(0)).isEmpty();
        assertThat(shop.open().room())
                .isEqualTo(Shop.floor().stock("twill", Shop.rolls(10)).build());
    }

    /** The listener reports while the search runs, so the report cannot be waiting for it. */
    @EachDatabase
    void aPlanTakesInWhatCameDuringItsSearch(String kind) {
        Shop shop = Shop.empty(kind, folder);
        RoomStore store = shop.planned("A", "B");
        List<Consumer<RoomStore>> news = List.of(
                other -> other.record(Shop.spread("A", 1)),
                other -> other.record(
                        Actuals.builder().job("B").spoiled("Olive", "L", 8).build()),
                other -> other.update(
                        room -> room.toBuilder().job(Shop.job("C", 70)).build()),
                other -> other.plan(Shop.MONDAY.plusHours(3), Shop.quick()),
                other -> other.cancel("B"));
        for (Consumer<RoomStore> next : news) {
            AtomicBoolean told = new AtomicBoolean();
            store.update(room -> room.toBuilder()
                    .job(Shop.job("N" + news.indexOf(next), 99))
                    .stock("twill", Shop.rolls(90))
                    .build());
            RoomPlan plan = store.plan(
                    store.room().start(),
                    Shop.quick().toBuilder()
                            .listener(any -> {
                                if (!told.getAndSet(true)) {
                                    next.accept(shop.open());
                                }
                            })
                            .build());
            assertThat(told).isTrue();
            assertThat(plan.warnings()).isEmpty();
            assertThat(shop.open().room()).isEqualTo(plan.room());
            assertThat(plan.room().jobs())
                    .allMatch(job -> job.planned()
                            .orElseThrow()
                            .events()
                            .get(job.planned().get().events().size() - 1)
                            .kind()
                            .equals("planned"));
            shop.checkBookings();
        }
        assertThat(shop.rows("SELECT job, kind FROM cop_event WHERE kind NOT IN ('planned', 'stocked') ORDER BY job"))
                .containsExactly("A|spread", "B|spoiled");
    }

    @EachDatabase
    void namesStayText(String kind) {
        String name = "O'Neil \"x\"); DROP TABLE cop_job; -- ? % \\ 007 é";
        Shop shop = Shop.empty(kind, folder);
        RoomStore store = shop.planned(name, "007").as(name);
        store.stock(name, List.of(Roll.of(name, name, 5), Roll.of("1e3", "010", 5)));
        store.update(room -> room.toBuilder().table(Table.of(name, 9)).build());
        store.record(Shop.spread(name, 1));
        store.plan(Shop.MONDAY, Shop.quick());
        assertThat(shop.open().room()).isEqualTo(store.room());
        assertThat(shop.rows("SELECT job, sender FROM cop_event WHERE kind = 'spread'"))
                .containsExactly(name + "|" + name);
        assertThat(shop.rows("SELECT roll, color FROM cop_roll WHERE material = ? ORDER BY place", name))
                .containsExactly(name + "|" + name, "1e3|010");
    }

    @EachDatabase
    void aNewerStoreIsRefusedEvenWhileItIsOpen(String kind) {
        Shop shop = Shop.empty(kind, folder);
        RoomStore store = shop.planned("A");
        shop.run("UPDATE cop_room SET format = 2");
        refused("store-too-new", shop::open);
        refused("store-too-new", () -> store.record(Shop.spread("A", 1)));
    }

    @EachDatabase
    void aHostKeepsItsOwnTables(String kind) {
        Shop shop = Shop.empty(kind, folder);
        shop.run("CREATE TABLE invoice AS SELECT 7 AS total");
        shop.planned("A");
        assertThat(shop.rows("SELECT total FROM invoice")).containsExactly("7");
    }

    private static String export(RoomStore store) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        store.export(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @EachDatabase
    void anExportIsWholeOrRefused(String kind) {
        RoomStore store = Shop.empty("sqlite", folder).planned("A", "B").as("Zoë");
        spreadAll(store, "A");
        store.close("A");
        String export = export(store);
        Shop other = Shop.empty(kind, folder);
        refused(
                "export-not-whole",
                () -> RoomStore.restore(other.source(), stream(export.substring(0, export.length() - 40))));
        refused("store-too-new", () -> RoomStore.restore(other.source(), stream(export.replaceFirst("1", "2"))));

        RoomStore copy = RoomStore.restore(other.source(), stream(export));
        assertThat(copy.room()).isEqualTo(store.room());
        assertThat(copy.job("A")).isEqualTo(store.job("A"));
        assertThat(export(RoomStore.restore(Shop.empty("sqlite", folder).source(), stream(export(copy))))
                        .lines())
                .containsExactlyInAnyOrderElementsOf(export.lines().toList());
    }

    /** The fixtures are never made anew. A later format adds its own. */
    @EachDatabase
    void aStoreOfTheFirstFormatOpensAndGoesOn(String kind) throws IOException {
        Shop shop = Shop.empty(kind, folder);
        if (shop.isPostgresql()) {
            try (InputStream in = Files.newInputStream(Path.of("src/test/resources/formats/1/room.jsonl"))) {
                RoomStore.restore(shop.source(), in);
            }
        } else {
            Files.copy(Path.of("src/test/resources/formats/1/room.db"), Path.of(shop.url()));
        }
        // The checksums of the released migrations still hold.
        Migrations.migrate(shop.source(), Migrations.FORMAT);
        RoomStore store = shop.open();
        assertThat(shop.rows("SELECT job, state FROM cop_job ORDER BY place"))
                .containsExactly("Chino|closed", "Shorts|open", "Rush|open");
        assertThat(store.plan(store.room().start(), Shop.quick()).deliveries())
                .isNotEmpty()
                .allMatch(own -> own.ready().isPresent());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://localhost/erp?user=cop&password=hush",
                "postgresql://cop:hush@localhost/erp",
                "jdbc:postgresql://localhost/erp?sslPassword=hush"
            })
    void aPasswordInAUrlIsRefusedAndNotRepeated(String url) {
        assertThatThrownBy(() -> Databases.postgresql(url, null))
                .isInstanceOf(BadInputException.class)
                .message()
                .doesNotContain("hush");
    }

    @EachDatabase
    void theManualsColumnsAndQueriesAreThere(String kind) throws IOException {
        Shop shop = Shop.empty(kind, folder);
        shop.planned("Chino");
        String page = Files.readString(Path.of("../docs/tables.md"));
        Stream<String> columns = Pattern.compile("(?m)^\\| `(\\w+)` \\|.*\\| (`.*) \\|$")
                .matcher(page.replaceAll(" \\(.*?\\)", ""))
                .results()
                .map(row -> Pattern.compile("`(\\w+)`")
                        .matcher(row.group(2))
                        .results()
                        .map(name -> name.group(1))
                        .collect(Collectors.joining(", ", "SELECT ", " FROM " + row.group(1))));
        Stream<String> queries =
                Pattern.compile("(?s)```sql\n(.*?);").matcher(page).results().map(block -> block.group(1));
        assertThat(Stream.concat(columns, queries))
                .hasSize(11)
                .allSatisfy(query -> assertThat(shop.rows(query)).isNotEmpty());
    }
}
