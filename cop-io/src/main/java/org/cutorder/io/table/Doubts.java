package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lets a guess be written as if it knew its answers. Where it does not, it asks here, and is run again for the other
 * answers: see {@link Questioning}.
 */
public final class Doubts {
    private static final int MOST_OFFERED = 4;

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

    /** One of the first few of some things that may repeat each other, or all of them. */
    public <T> List<T> oneOrAll(String doubt, List<T> things, Function<T, String> name) {
        List<String> options = Stream.concat(
                        things.stream().limit(MOST_OFFERED).map(thing -> "read only " + name.apply(thing)),
                        Stream.of("add them all up"))
                .toList();
        int answer = choose(doubt, options);
        return answer < options.size() - 1 ? List.of(things.get(answer)) : things;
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
