package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.Refusal;
import org.cutorder.json.input.BadInput;

/**
 * Goes through a guess's doubts in turn, and puts one to the user only if its answers lead to different readings. An
 * answer that leads to none is not offered.
 *
 * @param <T> what is read
 */
final class Questioning<T> {
    /** What an answer leads to is judged by at most so many of the ways to answer the doubts after it. */
    private static final int MOST_WAYS = 4;

    /** A reading that is refused for one of these works once the user has made that further choice. */
    private static final Set<String> CHOICES =
            Set.of("several-styles", "several-fabrics", "weights-only", "length-units-mixed", "width-units-mixed");

    /**
     * One run of a guess.
     *
     * @param value what was read, unless it has faults
     */
    record Run<T>(
            List<Doubts.Question> asked,
            Mapping mapping,
            Optional<T> value,
            List<Notice> warnings,
            List<Notice> faults) {
        boolean works() {
            return faults.stream().allMatch(fault -> CHOICES.contains(fault.code()));
        }
    }

    /** An answer, with the runs that it leads to; {@code all} says whether there are no others. */
    private record Option<T>(String text, List<Integer> answers, List<Run<T>> runs, boolean all) {
        boolean works() {
            return !all || runs.stream().anyMatch(Run::works);
        }

        Run<T> best() {
            return runs.stream().filter(Run::works).findFirst().orElse(runs.get(0));
        }

        /** The same for answers that lead to the same. */
        Object outcomes() {
            return all
                    ? runs.stream()
                            .filter(run -> run.works() || !works())
                            .map(run -> List.of(run.value, run.faults))
                            .collect(Collectors.toSet())
                    : answers;
        }
    }

    private final Function<List<Integer>, Run<T>> guess;
    private final Map<List<Integer>, Run<T>> runs = new HashMap<>();

    Questioning(Function<List<Integer>, Run<T>> guess) {
        this.guess = guess;
    }

    /** An answer of 0 at the end changes nothing. */
    private Run<T> run(List<Integer> answers) {
        return !answers.isEmpty() && answers.get(answers.size() - 1) == 0
                ? run(answers.subList(0, answers.size() - 1))
                : runs.computeIfAbsent(answers, guess);
    }

    private static List<Integer> plus(List<Integer> answers, int next) {
        return Stream.concat(answers.stream(), Stream.of(next)).toList();
    }

    private void collect(List<Integer> answers, List<Run<T>> found) {
        Run<T> run = run(answers);
        if (run.asked.size() <= answers.size()) {
            found.add(run);
            return;
        }
        for (int i = 0; i < run.asked.get(answers.size()).options().size() && found.size() <= MOST_WAYS; i++) {
            collect(plus(answers, i), found);
        }
    }

    private List<Option<T>> options(List<Integer> answers, Doubts.Question question) {
        Map<Object, Option<T>> distinct = new LinkedHashMap<>();
        for (int i = 0; i < question.options().size(); i++) {
            List<Run<T>> found = new ArrayList<>();
            collect(plus(answers, i), found);
            Option<T> option =
                    new Option<>(question.options().get(i), plus(answers, i), found, found.size() <= MOST_WAYS);
            distinct.putIfAbsent(option.outcomes(), option);
        }
        return List.copyOf(distinct.values());
    }

    /**
     * The reading that is left.
     *
     * @param choices the user's answers to the questions so far, each from 1
     * @throws Refusal with the next question, or the faults
     */
    Reading<T> read(List<Integer> choices) {
        Iterator<Integer> given = choices.iterator();
        List<Notice> warnings = new ArrayList<>();
        List<Integer> answers = List.of();
        while (run(answers).asked.size() > answers.size()) {
            Doubts.Question question = run(answers).asked.get(answers.size());
            List<Option<T>> all = options(answers, question);
            List<Option<T>> working = all.stream().filter(Option::works).toList();
            List<Notice> against = all.stream()
                    .filter(option -> !option.works())
                    .map(option -> option.best().faults.get(0))
                    .toList();
            if (working.isEmpty() || all.size() == 1) {
                answers = all.get(0).answers;
            } else if (working.size() == 1
                    && against.stream().allMatch(fault -> fault.code().equals("total-wrong"))) {
                warnings.add(Notice.of(
                        "settled-by-totals",
                        "There was a doubt: {doubt}. The totals agree only if we {reading}.",
                        question.doubt(),
                        working.get(0).text));
                answers = working.get(0).answers;
            } else if (given.hasNext()) {
                answers = chosen(working, given.next()).answers;
            } else {
                throw ask(question, working, against);
            }
        }
        Run<T> run = run(answers);
        if (run.value.isEmpty()) {
            throw new Refusal(run.faults, List.of(run.mapping));
        }
        if (given.hasNext() && runs.size() == 1) {
            throw BadInput.of(
                    "reading-unknown",
                    "reading {reading} was asked for, but this file is not in doubt; ask for none",
                    given.next());
        }
        warnings.addAll(run.warnings);
        return new Reading<>(run.value.get(), run.mapping, warnings);
    }

    private static <T> Option<T> chosen(List<Option<T>> options, int number) {
        if (number < 1 || number > options.size()) {
            throw BadInput.of(
                    "reading-unknown",
                    "there is no reading {reading}; choose one from 1 to {last}",
                    number,
                    options.size());
        }
        return options.get(number - 1);
    }

    private static <T> Refusal ask(Doubts.Question question, List<Option<T>> options, List<Notice> against) {
        List<String> readings = options.stream().map(Option::text).toList();
        String message = question.doubt() + ". The readings are: "
                + IntStream.range(0, readings.size())
                        .mapToObj(i -> "(" + (i + 1) + ") " + readings.get(i))
                        .collect(Collectors.joining("; "))
                + (against.isEmpty()
                        ? ""
                        : ". Any other needs a correction first ("
                                + against.get(0).message() + ")") + ". Choose one";
        return new Refusal(
                List.of(new Notice(
                        "reading-in-doubt",
                        "",
                        Map.of("doubts", List.of(question.doubt()), "readings", readings),
                        message)),
                options.stream().map(option -> option.best().mapping).toList());
    }
}
