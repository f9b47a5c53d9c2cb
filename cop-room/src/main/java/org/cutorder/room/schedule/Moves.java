package org.cutorder.room.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.cutorder.api.Limits;
import org.cutorder.core.model.Model;

/** Small random changes to a queue. Not thread-safe. */
@SuppressWarnings("ReferenceEquality") // two turns may be equal, and only one of them is to change
final class Moves {
    /** The shares of the changes: up to each, they are of that kind. The rest move plies. */
    private static final double SHIFT = 0.25;

    private static final double SWAP = 0.4;
    private static final double STAGE = 0.48;
    private static final double TABLE = 0.62;

    /** The share of the moves of plies that make a new lay. */
    private static final double SPLIT = 0.1;

    /** A lay is moved by up to so many times its own time. */
    private static final double FARTHEST = 16;

    private final Floor floor;
    private final Map<Integer, List<Cutting>> ways;
    private final RandomGenerator random;

    /** @param ways by job, the other ways to cut it */
    Moves(Floor floor, Map<Integer, List<Cutting>> ways, RandomGenerator random) {
        this.floor = floor;
        this.ways = ways;
        this.random = random;
    }

    /** A neighbour, or the queue itself if the change that was drawn is not possible. */
    Queue from(Queue queue) {
        return around(queue, random.nextInt(queue.turns.length));
    }

    /** The same by a change to a lay of one job, or to one that comes just before that. */
    Queue near(Queue queue, int job) {
        Turn[] own = queue.of(job).turns;
        int index = Arrays.asList(queue.turns).indexOf(own[random.nextInt(own.length)]);
        return around(
                queue, random.nextInt(3) > 0 ? index : Math.max(0, index - random.nextInt(2 * floor.tables.size())));
    }

    /** The queue with a job cut in another way: at the times that its deliveries had, or just in time. */
    Queue otherWay(Queue queue, int job) {
        List<Cutting> own = ways.getOrDefault(job, List.of());
        Cutting way = own.get(own.size() - 1 - (int) (own.size() * random.nextDouble() * random.nextDouble()));
        return with(
                queue,
                random.nextBoolean()
                        ? way.inPlaceOf(queue.of(job))
                        : way.inPlaceOf(queue.of(job))
                                .noLaterThan(way.justInTime(floor.tables.size() * random.nextDouble(0.4, 1))));
    }

    private Queue around(Queue queue, int index) {
        Turn turn = queue.turns[index];
        Cutting cutting = queue.of(turn.work().bench.job);
        double kind = random.nextDouble(turn.work().kind == Work.Kind.PLIABLE ? 1 : TABLE);
        if (turn.work().kind == Work.Kind.ISSUED) {
            return queue;
        } else if (kind < SHIFT) {
            return with(queue, turn, turn.at(turn.key() + distance(turn)));
        } else if (kind < SWAP) {
            Turn other = queue.turns[Math.max(0, index - 1 - random.nextInt(2 * floor.tables.size()))];
            return other == turn || other.work().kind == Work.Kind.ISSUED ? queue : swapped(queue, turn, other);
        } else if (kind < STAGE) {
            return with(queue, shifted(cutting, turn));
        } else if (kind < TABLE) {
            return turn.work().past.pinned() ? queue : with(queue, turn, elsewhere(turn));
        }
        return random.nextDouble() < SPLIT ? split(queue, cutting, turn) : traded(queue, cutting, turn);
    }

    private double distance(Turn turn) {
        double reach = random.nextDouble();
        return (2 * random.nextDouble() - 1) * (1 + turn.work().minutes) * (0.3 + FARTHEST * reach * reach * reach);
    }

    private static Queue with(Queue queue, Cutting changed) {
        return changed.isInOrder() ? queue.with(changed) : queue;
    }

    private static Queue with(Queue queue, Turn turn, Turn other) {
        Cutting cutting = queue.of(turn.work().bench.job);
        return with(queue, cutting.with(replaced(cutting.turns.clone(), turn, other)));
    }

    private static Turn[] replaced(Turn[] turns, Turn turn, Turn other) {
        for (int i = 0; i < turns.length; i++) {
            turns[i] = turns[i] == turn ? other : turns[i];
        }
        return turns;
    }

    private static Queue swapped(Queue queue, Turn turn, Turn other) {
        return with(with(queue, turn, turn.at(other.key())), other, other.at(turn.key()));
    }

    /** Moves a job's lays up to one, or from one on, together, or draws them towards that one. */
    private Cutting shifted(Cutting cutting, Turn turn) {
        boolean earlier = random.nextBoolean();
        double by = random.nextBoolean() ? distance(turn) : 0;
        double pull = by == 0 ? random.nextDouble(0.5, 1.5) : 1;
        Turn[] turns = cutting.turns.clone();
        for (int i = 0; i < turns.length; i++) {
            double apart = turns[i].key() - turn.key();
            if ((earlier ? apart <= 0 : apart >= 0) && turns[i].work().kind != Work.Kind.ISSUED) {
                turns[i] = turns[i].at(turn.key() + pull * apart + by);
            }
        }
        return cutting.with(turns);
    }

    /**
     * Any table that takes the lay, the shortest that do, or just one. That makes a queue rigid, so it is only for lays
     * that are settled.
     */
    private Turn elsewhere(Turn turn) {
        int first = turn.work().firstTable;
        int one = random.nextInt(first, floor.tables.size());
        return switch (random.nextInt(
                turn.work().rolls.length > 0 || turn.work().past.number() > 0 ? 3 : 2)) {
            case 0 -> new Turn(turn.work(), turn.key(), first, floor.tables.size() - 1);
            case 1 -> new Turn(turn.work(), turn.key(), first, floor.lastLike(first));
            default -> new Turn(turn.work(), turn.key(), one, one);
        };
    }

    /** Some plies of one colour: often all of them, and otherwise few rather than many. */
    private int some(Work work, int color) {
        int step = work.bench.model.step;
        double share = random.nextInt(4) == 0 ? 1 : random.nextDouble() * random.nextDouble();
        return step * (int) Math.ceil(share * work.plies[color] / step);
    }

    private int anyColor(Work work) {
        int color = random.nextInt(work.plies.length);
        while (work.plies[color] == 0) {
            color = (color + 1) % work.plies.length;
        }
        return color;
    }

    /** Moves plies to another lay of the marker, which gives back another colour if it is then too high. */
    private Queue traded(Queue queue, Cutting cutting, Turn giver) {
        Turn taker = giver;
        int offset = random.nextInt(cutting.turns.length);
        for (int i = 0; i < cutting.turns.length && taker == giver; i++) {
            Turn other = cutting.turns[(offset + i) % cutting.turns.length];
            taker = other.work().tradesWith(giver.work()) ? other : taker;
        }
        if (taker == giver) {
            return queue;
        }
        int[] less = giver.work().plies.clone();
        int[] more = taker.work().plies.clone();
        boolean all = random.nextInt(8) == 0;
        int color = anyColor(giver.work());
        for (int c = 0; c < less.length; c++) {
            move(less, more, c, all ? less[c] : c == color ? some(giver.work(), c) : 0);
        }
        Model model = giver.work().bench.model;
        long over = Arrays.stream(more).sum() - (long) model.step * model.lays.highest;
        int back = anyColor(taker.work());
        move(more, less, back, (int) Math.max(0, Math.min(more[back], over)));
        return reshaped(queue, cutting, cutting.turns.clone(), giver, less, taker, more);
    }

    private static void move(int[] from, int[] to, int color, int plies) {
        from[color] -= plies;
        to[color] += plies;
    }

    /** Moves some plies of each colour to a new lay, at another time. */
    private Queue split(Queue queue, Cutting cutting, Turn giver) {
        Work work = giver.work();
        if (cutting.works(work.bench.fabric).size()
                >= work.bench.problem.constraints().maxLays().orElse(Limits.MAX_LAYS)) {
            return queue;
        }
        int[] less = work.plies.clone();
        int[] more = new int[less.length];
        Arrays.setAll(more, c -> some(work, c));
        Arrays.setAll(less, c -> less[c] - more[c]);
        Turn taker = giver.at(giver.key() + 2 * distance(giver));
        Turn[] turns = Arrays.copyOf(cutting.turns, cutting.turns.length + 1);
        turns[turns.length - 1] = taker;
        return reshaped(queue, cutting, turns, giver, less, taker, more);
    }

    private static Queue reshaped(
            Queue queue, Cutting cutting, Turn[] turns, Turn giver, int[] less, Turn taker, int[] more) {
        Work lower = new Work(giver.work(), less);
        if (!lower.bench.allows(lower.ratio, more) || (lower.height > 0 && !lower.bench.allows(lower.ratio, less))) {
            return queue;
        }
        replaced(replaced(turns, giver, giver.with(lower)), taker, taker.with(new Work(taker.work(), more)));
        return with(
                queue,
                cutting.with(
                        lower.height > 0
                                ? turns
                                : Arrays.stream(turns)
                                        .filter(turn -> turn.work() != lower)
                                        .toArray(Turn[]::new)));
    }
}
