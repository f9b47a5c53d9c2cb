package org.cutorder.room;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Fabric;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Faults;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.Job;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;
import org.cutorder.style.accounts.Leftovers;
import org.cutorder.style.fabrics.Names;
import org.cutorder.style.log.FabricFacts;

/** Keeps a room's shelf true when a job comes or goes, and when a roll is counted. */
final class Stocktaking {
    private static final BigDecimal UNLIKELY = new BigDecimal("1.2");

    private Stocktaking() {}

    static Room adopt(Room room, Job job) {
        Room.Builder next = room.toBuilder().job(RoomJob.of(job).style()).job(job);
        for (FabricFacts facts : job.plan().log().now().fabrics) {
            facts.fabric()
                    .material()
                    .filter(room.materials()::containsKey)
                    .ifPresent(material -> next.stock(material, List.copyOf(facts.rolls.stated.values())));
        }
        return next.build();
    }

    /** A material's rolls, and those of some more that it does not have. */
    static List<Roll> joined(Map<String, List<Roll>> materials, String material, List<Roll> rolls) {
        String spelt = Names.among(materials.keySet(), Names.checked(material, "material"))
                .orElse(material);
        Faults.require(
                spelt.equals(material),
                "",
                "name-repeated",
                "the room has the material {other:q}; spell {name:q} like that, or give it another name",
                spelt,
                material);
        List<Roll> had = materials.getOrDefault(material, List.of());
        Map<String, Roll> all = new LinkedHashMap<>();
        had.forEach(roll -> all.put(roll.id(), roll));
        Fabric.builder().rolls(rolls);
        for (Roll roll : rolls) {
            Roll known = all.putIfAbsent(roll.id(), roll);
            Faults.require(
                    known == null || known.equals(roll),
                    "/rolls/" + rolls.indexOf(roll) + "/id",
                    "roll-id-repeated",
                    "{material} has this {known}, and is now given {roll}; give a further roll an id of its own",
                    material,
                    String.valueOf(known),
                    roll);
        }
        return List.copyOf(all.values());
    }

    static Room counted(Room room, RollId id, BigDecimal left, boolean confirmed) {
        Shelves shelves = room.shelves();
        Piece piece = shelves.find(id.material(), id.roll())
                .filter(any -> room.materials().containsKey(id.material()))
                .orElseThrow(() -> Faults.refusal(
                        "",
                        "roll-unknown",
                        "{material} has no roll {id:q}; name one that is on its shelf",
                        id.material(),
                        id.roll()));
        Faults.require(
                left.signum() >= 0,
                "",
                "value-negative",
                "what is left of the roll {id:q} is {value}; it must not be negative",
                id.roll(),
                left);
        if (!confirmed) {
            checkCount(room, piece, left);
        }
        Room.Builder next = room.toBuilder().spent(id, shelves.leaving(piece, left, true, any -> true));
        if (left.signum() == 0
                && room.jobs().stream().flatMap(Stocktaking::rolls).noneMatch(id::equals)) {
            next.remove(id);
        }
        return next.build();
    }

    /** A lay that was spread before the count, and is reported after it, would be taken off twice. */
    private static void checkCount(Room room, Piece piece, BigDecimal left) {
        Faults.require(
                left.compareTo(piece.roll().length().multiply(UNLIKELY)) <= 0,
                "",
                "roll-count-unlikely",
                "the roll {id:q} is counted at {left}, and its ticket says {length}; correct the count, or mark it as confirmed",
                piece.roll().id(),
                left,
                piece.roll().length());
        List<String> lays = room.shelves().inTurn(piece).stream()
                .filter(own -> own.status() != LayStatus.SPREAD
                        && Shelves.explains(own.length(), piece.left().subtract(left)))
                .map(own -> own.lay().toString())
                .toList();
        Faults.require(
                lays.isEmpty(),
                "",
                "roll-count-unlikely",
                "the roll {id:q} lacks what {lays:list} would take; record any of that which is spread first, or else mark the count as confirmed",
                piece.roll().id(),
                lays);
    }

    /** The rolls of the room's shelf that a job's log names. */
    private static Stream<RollId> rolls(RoomJob job) {
        return job.planned().stream()
                .flatMap(own -> own.plan().log().now().fabrics.stream())
                .flatMap(Stocktaking::rolls);
    }

    private static Stream<RollId> rolls(FabricFacts facts) {
        return facts.fabric().material().stream()
                .flatMap(material -> facts.rolls.stated.keySet().stream().map(id -> new RollId(material, id)));
    }

    static Room end(Room room, RoomJob job, boolean cancelled) {
        Room.Builder next = room.toBuilder();
        next.remove(job.name());
        Shelves shelves = room.shelves();
        Predicate<String> others = name -> !name.equals(job.name());
        Set<RollId> named = room.jobs().stream()
                .filter(other -> others.test(other.name()))
                .flatMap(Stocktaking::rolls)
                .collect(Collectors.toSet());
        Faults.require(
                cancelled || job.planned().isPresent(),
                "",
                "job-unfinished",
                "the job {job:q} has not been planned; cancel it instead",
                job.name());
        for (int f = 0; f < job.style().fabrics().size() && job.planned().isPresent(); f++) {
            StylePlan plan = job.planned().get().plan();
            FabricFacts facts = plan.log().now().fabrics.get(f);
            checkLays(job, f, facts, cancelled);
            BigDecimal shortest = Leftovers.shortest(plan.fabrics().get(f));
            for (RollId id : rolls(facts).toList()) {
                Piece piece = shelves.find(id.material(), id.roll()).orElseThrow();
                Spent spent = shelves.leaving(piece, piece.left(), piece.measured(), others);
                boolean touched = spent.length().signum() != 0
                        || piece.measured()
                        || room.spent().containsKey(id);
                if (touched) {
                    next.spent(id, spent);
                }
                if (touched
                        && !named.contains(id)
                        && (piece.left().signum() == 0 || piece.left().compareTo(shortest) < 0)) {
                    next.remove(id);
                }
            }
        }
        Faults.require(
                cancelled
                        || RoomJob.of(job.last().orElseThrow()).readiness(room).stream()
                                .allMatch(own -> own.ready().isPresent()),
                "",
                "job-unfinished",
                "the lays of {job:q} do not cut all that it owes; plan again and spread the rest, or cancel the job",
                job.name());
        return next.build();
    }

    private static void checkLays(RoomJob job, int fabric, FabricFacts facts, boolean cancelled) {
        Function<Integer, String> named =
                lay -> new LayId(job.name(), job.style().fabrics().get(fabric).name(), lay).toString();
        Faults.require(
                facts.issued.isEmpty(),
                "",
                "job-unfinished",
                "{lays:list} is on a table; report it as spread, or as taken off, first",
                facts.issued.stream().sorted().map(named).toList());
        Faults.require(
                cancelled || facts.lays.open().isEmpty(),
                "",
                "job-unfinished",
                "there is no report of {lays:list}; report what is spread, or cancel the job",
                facts.lays.open().keySet().stream().map(named).toList());
    }
}
