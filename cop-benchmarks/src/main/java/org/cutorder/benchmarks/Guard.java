package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutorder.io.JsonFiles;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;

/**
 * Holds the plans of a folder of problems to recorded figures. Each is solved with the default work and no time limit,
 * so its plans are the same on every machine, and any change of the search shows.
 */
record Guard(Path folder) {
    private static final String FIGURES = "figures.txt";

    /** By a problem's file name, the figures of its plans. */
    Map<String, String> recorded() throws IOException {
        return Files.readAllLines(folder.resolve(FIGURES)).stream()
                .map(line -> line.split(": ", 2))
                .collect(Collectors.toMap(line -> line[0], line -> line[1]));
    }

    /** The error and cost of each plan, as in "0 for 1200, 3 for 1150". */
    static String figures(Path problem) throws IOException {
        List<StylePlan> plans =
                StylePlanner.solve(JsonFiles.readProblem(problem).style()).plans();
        return plans.isEmpty()
                ? "no plan"
                : plans.stream()
                        .map(plan -> plan.error() + " for " + plan.cost().toPlainString())
                        .collect(Collectors.joining(", "));
    }

    /** Records new figures, and says which have moved. */
    String record() throws IOException {
        Map<String, String> before = recorded();
        List<String> lines = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        for (Path problem : Orders.filesIn(folder)) {
            String name = String.valueOf(problem.getFileName());
            String now = figures(problem);
            lines.add(name + ": " + now);
            if (!now.equals(before.get(name))) {
                moved.add(name + "\n  was " + before.getOrDefault(name, "not recorded") + "\n  is  " + now + "\n");
            }
        }
        Files.write(folder.resolve(FIGURES), lines);
        return String.join("", moved) + moved.size() + " of " + lines.size() + " problems have moved.";
    }
}
