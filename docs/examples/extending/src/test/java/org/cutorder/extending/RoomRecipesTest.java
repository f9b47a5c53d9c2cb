package org.cutorder.extending;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.store.Databases;
import org.cutorder.store.RoomStore;
import org.cutorder.style.LayStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoomRecipesTest {
    @Test
    void aRoomRunsForTwoDays(@TempDir Path folder) {
        LocalDateTime monday = LocalDateTime.parse("2027-01-04T06:00");
        RoomStore store = RoomRecipes.newRoom(
                Databases.sqlite(folder.resolve("room.db")),
                monday,
                IntStream.range(0, 10)
                        .mapToObj(r -> Roll.of("R" + r, "Navy", 80 + r))
                        .toList());
        Order order = Order.builder()
                .sizes("S", "M", "L")
                .color("Navy", 120, 260, 140)
                .build();
        assertThat(RoomRecipes.firstDay(store, order, monday).deliveries())
                .singleElement()
                .matches(own -> own.isOnTime());
        assertThat(RoomRecipes.nextDay(store, monday.plusDays(1))
                        .lays()
                        .get(0)
                        .lay()
                        .status())
                .isEqualTo(LayStatus.SPREAD);
    }
}
