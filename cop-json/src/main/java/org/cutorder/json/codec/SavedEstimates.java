package org.cutorder.json.codec;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.KeptEstimates;
import org.cutorder.api.internal.Shapes;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;

/** A host's estimator may learn, while the markers of a saved plan keep the lengths that they were planned with. */
final class SavedEstimates {
    private SavedEstimates() {}

    /** A style whose estimators give the lengths that these plans state. */
    static Style of(List<JsonField> plans, Style style) {
        if (style.fabrics().stream()
                .allMatch(fabric -> fabric.constraints().estimator().isEmpty())) {
            return style;
        }
        return style.withFabrics(IntStream.range(0, style.fabrics().size())
                .mapToObj(f -> keeping(
                        style.fabrics().get(f),
                        plans.stream()
                                .map(plan -> StyleResultJson.parts(plan, style).get(f))))
                .toList());
    }

    private static StyleFabric keeping(StyleFabric fabric, Stream<JsonField> parts) {
        Constraints rules = fabric.constraints();
        Map<Lay, BigDecimal> lengths = new HashMap<>();
        parts.flatMap(part -> part.listOf("lays", lay -> lay).stream())
                .filter(lay -> lay.node().path("lengthSource").asText().equals("estimated"))
                .forEach(lay -> {
                    Lay shape = Shapes.withPlies(LaysJson.lay(lay), new int[0]);
                    lengths.put(
                            shape.width()
                                    .or(rules.fabric()::width)
                                    .map(shape::withWidth)
                                    .orElse(shape),
                            lay.get("markerLength").decimal());
                });
        return rules.estimator()
                .map(own -> fabric.withConstraints(rules.toBuilder()
                        .estimator(new KeptEstimates(own, lengths))
                        .build()))
                .orElse(fabric);
    }
}
