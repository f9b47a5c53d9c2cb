package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Lets a guess be written as if it knew its answers. Where it does not, it asks here, and is run again for each other
 * answer; so a guess that asks nothing yields one reading, and one that asks yields all that are plausible.
 */
public final class Doubts {
    private static final int MOST_READINGS = 6;

    private record Question(String doubt, List<String> options) {}

    /** One run of a guess, with what it asked and was told. */
    record Outcome<T>(T value, List<String> doubts, List<String> answers) {}

    private final List<Integer> answers;
    private final List<Question> asked = new ArrayList<>();

    private Doubts(List<Integer> answers) {
        this.answers = answers;
    }

    /** The index of the option to go on with. The same doubt gets the same answer throughout a run. */
    public int choose(String doubt, List<String> options) {
        Question question = new Question(doubt, options);
        if (!asked.contains(question)) {
            asked.add(question);
        }
        int index = asked.indexOf(question);
        if (index == answers.size()) {
            answers.add(0);
        }
        return answers.get(index);
    }

    /** Whether to go on with the first of two options. */
    public boolean first(String doubt, String first, String second) {
        return choose(doubt, List.of(first, second)) == 0;
    }

    /** Runs a guess for each set of answers. It stops at a handful, since nobody would read more. */
    static <T> List<Outcome<T>> explore(Function<Doubts, T> guess) {
        List<Outcome<T>> outcomes = new ArrayList<>();
        List<Integer> answers = new ArrayList<>();
        do {
            Doubts run = new Doubts(answers);
            T value = guess.apply(run);
            outcomes.add(new Outcome<>(
                    value,
                    run.asked.stream().map(Question::doubt).toList(),
                    IntStream.range(0, answers.size())
                            .mapToObj(i -> run.asked.get(i).options().get(answers.get(i)))
                            .toList()));
            while (!answers.isEmpty()) {
                int next = answers.remove(answers.size() - 1) + 1;
                if (next < run.asked.get(answers.size()).options().size()) {
                    answers.add(next);
                    break;
                }
            }
        } while (!answers.isEmpty() && outcomes.size() < MOST_READINGS);
        return outcomes;
    }

    /** Whether these are all the outcomes that there are. */
    static boolean areAll(List<?> outcomes) {
        return outcomes.size() < MOST_READINGS;
    }
}
