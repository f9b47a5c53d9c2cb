package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Notice;
import org.cutorder.json.input.BadInput;

/**
 * The questions that a sheet raises. Code that has a doubt asks here and goes on with the answer. If the user has not
 * yet given one, it goes on with the first option, and the reading is refused afterwards with that question.
 */
public final class Doubts {
    record Question(String code, String doubt, List<String> options) {
        Notice notice() {
            String readings = IntStream.range(0, options.size())
                    .mapToObj(i -> "(" + (i + 1) + ") " + options.get(i))
                    .collect(Collectors.joining("; "));
            return new Notice(
                    code,
                    "",
                    Map.of("doubts", List.of(doubt), "readings", options),
                    doubt + ". The readings are: " + readings + ". Choose one");
        }
    }

    private final List<Question> asked = new ArrayList<>();
    private final List<Integer> answers;

    /** With the user's answers so far, each from 1. */
    Doubts(List<Integer> answers) {
        this.answers = answers;
    }

    /** The value of the option to go on with. Options keep the order of the map. */
    public <T> T choose(String doubt, Map<String, T> options) {
        return choose("reading-in-doubt", doubt, options);
    }

    /** The same under a code of its own. The same question gets the same answer throughout a sheet. */
    public <T> T choose(String code, String doubt, Map<String, T> options) {
        Question question = new Question(code, doubt, List.copyOf(options.keySet()));
        if (!asked.contains(question)) {
            asked.add(question);
        }
        int place = asked.indexOf(question);
        int answer = place < answers.size() ? answers.get(place) : 1;
        if (answer < 1 || answer > options.size()) {
            throw BadInput.of(
                    "reading-unknown",
                    "there is no reading {reading}; choose one from 1 to {last}",
                    answer,
                    options.size());
        }
        return List.copyOf(options.values()).get(answer - 1);
    }

    /** Whether to go on with the first of two options. */
    public boolean first(String doubt, String first, String second) {
        Map<String, Boolean> options = new LinkedHashMap<>(Map.of(first, true));
        options.put(second, false);
        return choose(doubt, options);
    }

    /** The first question that has no answer yet. */
    Optional<Question> open() {
        return asked.stream().skip(answers.size()).findFirst();
    }

    /** An answer to no question was meant for another file. */
    void checkAllAsked() {
        if (answers.size() > asked.size()) {
            throw BadInput.of(
                    "reading-unknown",
                    "reading {reading} was asked for, but this file has no such doubt; leave it out",
                    answers.get(asked.size()));
        }
    }
}
