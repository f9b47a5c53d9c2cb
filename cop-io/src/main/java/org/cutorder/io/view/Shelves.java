package org.cutorder.io.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Fabric;
import org.cutorder.api.Roll;
import org.cutorder.io.words.Unit;
import org.cutorder.json.view.FabricView;
import org.cutorder.style.StylePlan;
import org.cutorder.style.ledger.Ledger;

/**
 * The rolls that a job leaves, as one list. It has the units of the first of its fabrics, and any other's are
 * converted.
 */
public record Shelves(List<Stored> rolls, Optional<String> lengthUnit, Optional<String> widthUnit) {
    /** A roll with the name of its fabric, which is empty if the list is of one. */
    public record Stored(String fabric, Roll roll) {}

    /**
     * Those of the fabrics at some indices. The rolls of {@code store} that the job does not know are added to the
     * first.
     */
    public static Shelves of(StylePlan plan, List<Integer> fabrics, List<Roll> store) {
        List<Stored> rolls = new ArrayList<>();
        FabricView first = new FabricView(plan, fabrics.get(0));
        for (int f : fabrics) {
            Fabric own = plan.style().fabrics().get(f).constraints().fabric();
            String name = fabrics.size() > 1 ? plan.style().fabrics().get(f).name() : "";
            Set<String> known = Stream.concat(
                            own.rolls().stream(),
                            Ledger.of(plan.fabrics().get(f)).stream()
                                    .flatMap(ledger -> ledger.facts().stated().stream()))
                    .map(Roll::id)
                    .collect(Collectors.toSet());
            Stream.concat(
                            plan.shelf(f).stream(),
                            store.stream().filter(roll -> f == fabrics.get(0) && !known.contains(roll.id())))
                    .map(roll -> Unit.converted(
                            roll,
                            Unit.converter(own.lengthUnit(), first.fabric().lengthUnit()),
                            Unit.converter(own.widthUnit(), first.fabric().widthUnit())))
                    .forEach(roll -> rolls.add(new Stored(name, roll)));
        }
        return new Shelves(rolls, first.fabric().lengthUnit(), first.fabric().widthUnit());
    }
}
