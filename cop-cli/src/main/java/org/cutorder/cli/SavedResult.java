package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Rule;
import org.cutorder.core.Evaluator;
import org.cutorder.io.JsonFiles;
import org.cutorder.json.Json;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.jspecify.annotations.Nullable;

/** Reads a result file for the cutting room. */
final class SavedResult {
    private SavedResult() {}

    /** Refuses one whose lays were edited, since its reports and tickets would carry the old figures. */
    static StyleResult read(Path file, Console console) throws IOException {
        StyleResult result = Pipes.read(file, console, JsonFiles::readStyleResult);
        for (int i = 0; i < result.plans().size(); i++) {
            boolean revised = result.plans().get(i).revision() > 1;
            if (!result.plans().get(i).fabrics().stream().allMatch(part -> isUnedited(part, revised))) {
                throw Failures.refusal(
                        "result-altered",
                        "{file}: the lays of plan {plan} no longer give its stated figures or obey its rules; see what they give with cop check",
                        file,
                        i + 1);
            }
        }
        return result;
    }

    /** The plan that a flag names, or else the one that was chosen before. */
    static StylePlan plan(StyleResult result, @Nullable Integer number) {
        if (number == null) {
            return result.chosen();
        }
        if (number < 1 || number > result.plans().size()) {
            throw Failures.usage("--plan is " + number + "; choose one from 1 to "
                    + result.plans().size());
        }
        return result.plans().get(number - 1);
    }

    /**
     * A cost model that is not a formula is not in the file, nor is a host's rule, so their plans may not be worked out
     * again.
     */
    private static boolean isUnedited(CutPlan stated, boolean revised) {
        if (stated.problem()
                        .constraints()
                        .costs()
                        .model()
                        .filter(model -> !Json.canSave(model))
                        .isPresent()
                || stated.problem().constraints().houseRules().stream()
                        .anyMatch(rule -> Rule.named(rule.name()) == Rule.HOUSE_RULES)) {
            return true;
        }
        CutPlan actual = Evaluator.evaluate(stated.problem(), stated.lays());
        return (revised || actual.isValid())
                && actual.error() == stated.error()
                && actual.cost().compareTo(stated.cost()) == 0;
    }
}
