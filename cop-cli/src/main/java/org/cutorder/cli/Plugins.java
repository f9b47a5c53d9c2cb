package org.cutorder.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cutorder.algorithms.Baselines;
import org.cutorder.algorithms.RidgeDecoupler;
import org.cutorder.algorithms.RuleOfThumbDecoupler;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Decoupler;
import org.cutorder.api.HouseRule;
import org.cutorder.api.LengthEstimator;
import org.cutorder.core.Auto;
import org.cutorder.core.Dmoa;
import org.cutorder.core.LatticeDecoupler;
import org.cutorder.ortools.LpDecoupler;
import org.cutorder.ortools.MipDecoupler;
import org.jspecify.annotations.Nullable;

/** Finds plug-ins by name: cop's own, and any that a jar on the class path provides as a service. */
final class Plugins {
    private Plugins() {}

    /**
     * A baseline whose own decoupler is the LP takes the named one instead, so that OR-Tools loads only if it is used.
     */
    static Algorithm algorithm(String name, @Nullable Decoupler named) {
        Supplier<Decoupler> lp = () -> named != null ? named : new LpDecoupler();
        Map<String, Supplier<Algorithm>> known = new LinkedHashMap<>();
        known.put("auto", Auto::new);
        known.put("dmoa", Dmoa::new);
        known.put("nsga2", () -> Baselines.paper().nsga2());
        known.put("nsga2-lp", () -> Baselines.paper().nsga2Lp(lp.get()));
        known.put("nsga2-tr", () -> Baselines.paper().nsga2Tr());
        known.put("mopso-lp", () -> Baselines.paper().mopsoLp(lp.get()));
        known.put("sa-ga", () -> Baselines.paper().saGa());
        return find("--algorithm", name, known, Algorithm.class, Algorithm::name);
    }

    static Decoupler decoupler(String name) {
        Map<String, Supplier<Decoupler>> known = new LinkedHashMap<>();
        known.put("lattice", LatticeDecoupler::new);
        known.put("lp", () -> new LpDecoupler());
        known.put("mip", () -> new MipDecoupler());
        known.put("ridge", RidgeDecoupler::new);
        known.put("rule-of-thumb", RuleOfThumbDecoupler::new);
        return find("--decoupler", name, known, Decoupler.class, Decoupler::name);
    }

    static HouseRule houseRule(String name) {
        return find("--house-rule", name, new LinkedHashMap<>(), HouseRule.class, HouseRule::name);
    }

    static LengthEstimator estimator(String name) {
        return find("--estimator", name, new LinkedHashMap<>(), LengthEstimator.class, LengthEstimator::name);
    }

    private static <T> T find(
            String flag, String name, Map<String, Supplier<T>> known, Class<T> type, Function<T, String> nameOf) {
        ServiceLoader.load(type)
                .forEach(plugin -> known.putIfAbsent(nameOf.apply(plugin).toLowerCase(Locale.ROOT), () -> plugin));
        Supplier<T> found = known.get(name.toLowerCase(Locale.ROOT));
        if (found == null) {
            throw Failures.usage(flag + " is '" + name + "'; "
                    + (known.isEmpty()
                            ? "put its jar on the class path, with its class listed in META-INF/services/"
                                    + type.getName()
                            : "choose one of " + String.join(", ", known.keySet())));
        }
        return found.get();
    }
}
