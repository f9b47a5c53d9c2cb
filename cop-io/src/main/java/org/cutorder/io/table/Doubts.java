package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lets a guess be written as if it knew its answers. Where it does not, it asks here, and is run again for the other
 * answers: see {@link Questioning}.
 */
public final class Doubts {
    record Question(String doubt, List<String> options) {}

    final List<Question> asked = new ArrayList<>();
    private final List<Integer> answers;

    /** For a run with these answers to its first questions. Any further one gets its first option. */
    Doubts(List<Integer> answers) {
        this.answers = answers;
    }

    /** The index of the option to go on with. The same doubt gets the same answer throughout a run. */
    public int choose(String doubt, List<String> options) {
        Question question = new Question(doubt, options);
        if (!asked.contains(question)) {
            asked.add(question);
        }
        return answer(asked.indexOf(question));
    }

    /** Whether to go on with the first of two options. */
    public boolean first(String doubt, String first, String second) {
        return choose(doubt, List.of(first, second)) == 0;
    }

    private int answer(int question) {
        return question < answers.size() ? answers.get(question) : 0;
    }

    /** The options that were taken. */
    List<String> taken() {
        return IntStream.range(0, asked.size())
                .mapToObj(i -> asked.get(i).options().get(answer(i)))
                .toList();
    }
}
