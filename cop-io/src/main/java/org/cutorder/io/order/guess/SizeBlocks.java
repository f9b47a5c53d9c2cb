package org.cutorder.io.order.guess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Profile;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;

/** Decides on sizes that stand across a heading more than once: for each market or colour, or as ordered and as cut. */
final class SizeBlocks {
    /** The columns of one set of sizes, and what stands over them. */
    private record Group(String label, List<Integer> columns) {
        Meaning meaning() {
            return Meaning.of(label);
        }
    }

    private final ColumnDraft draft;
    private final Profile profile;

    private SizeBlocks(ColumnDraft draft) {
        this.draft = draft;
        profile = draft.profile;
    }

    /** Gives these columns their roles, and returns those that are read. */
    static List<Integer> guess(ColumnDraft draft, List<Integer> sizes) {
        SizeBlocks blocks = new SizeBlocks(draft);
        List<Group> groups = blocks.groups(sizes);
        List<Group> read = groups.size() == 1 ? groups : blocks.choose(groups);
        read.forEach(group -> group.columns().forEach(k -> draft.set(blocks.column(k, group, groups.size() > 1))));
        List<Integer> columns = read.stream()
                .flatMap(group -> group.columns().stream())
                .sorted()
                .toList();
        draft.free(sizes::contains).forEach(k -> draft.set(k, Role.IGNORE));
        groups.stream()
                .filter(group -> !read.contains(group))
                .flatMap(group -> draft.sums(group.columns()).stream()
                        .filter(k -> group.columns().contains(k - 1)))
                .filter(k -> !draft.profile.isSum(k, columns))
                .toList()
                .forEach(k -> draft.set(k, Role.IGNORE));
        return columns;
    }

    private String size(int column) {
        String size = ColumnDraft.sizeOf(draft.heading, column);
        return size.isEmpty() ? draft.heading.name(column) : size;
    }

    private Column column(int index, Group group, boolean several) {
        Column column = draft.quantity(index, group.label());
        String label = group.label();
        if (several && (SizeNames.isSize(label) || group.meaning() == Meaning.VARIANT)) {
            return column.with(Detail.SIZE, size(index) + "/" + label.replaceFirst("^\\p{L}{3,}\\W+(?=\\w)", ""));
        }
        column = column.with(Detail.SIZE, size(index));
        return several && isColor(group)
                ? column.with(Detail.COLOR, label.replaceFirst("(?i)^colou?r: ?", ""))
                : column;
    }

    private boolean isColor(Group group) {
        return draft.first(Role.COLOR) < 0
                && !group.label().isEmpty()
                && group.meaning().isAny(Meaning.HUE, Meaning.COLOR, Meaning.NONE)
                && !ColumnDraft.isShare(group.label());
    }

    /** The first column of each size goes to the first group, the second to the second; unless labels say otherwise. */
    private List<Group> groups(List<Integer> sizes) {
        if (sizes.stream().map(k -> Names.key(size(k))).distinct().count() == sizes.size()
                && sizes.stream()
                                .map(draft::qualifier)
                                .filter(label -> Words.of(label).has(Term.HUE))
                                .distinct()
                                .count()
                        < 2) {
            return List.of(new Group(draft.qualifier(sizes.get(0)), sizes));
        }
        Map<String, List<Integer>> labelled = sizes.stream()
                .collect(Collectors.groupingBy(draft::qualifier, LinkedHashMap::new, Collectors.toList()));
        if (labelled.values().stream()
                .allMatch(some -> some.stream().map(this::size).distinct().count() == some.size())) {
            if (!labelled.containsKey("")
                    || labelled.getOrDefault("", List.of()).size() > 1) {
                return labelled.entrySet().stream()
                        .map(entry -> new Group(entry.getKey(), entry.getValue()))
                        .toList();
            }
        }
        List<List<Integer>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (int k : sizes) {
            if (runs.get(runs.size() - 1).stream()
                    .anyMatch(earlier -> size(earlier).equalsIgnoreCase(size(k)))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(k);
        }
        // A label that is centred over its sizes stands over the middle one.
        return runs.stream()
                .map(run -> new Group(
                        run.stream()
                                .map(k -> draft.heading.rows().get(0).text(k))
                                .filter(text -> draft.heading.rows().size() > 1 && !text.isEmpty())
                                .findFirst()
                                .orElse(""),
                        run))
                .toList();
    }

    private List<Group> choose(List<Group> groups) {
        List<Group> left = new ArrayList<>(groups);
        ColumnDraft.drop(
                left,
                group -> group.meaning().isAny(Meaning.RATIO, Meaning.MONEY, Meaning.MARKER, Meaning.CARTONS)
                        || Words.of(group.label()).has(Term.MEASURE, Term.WEIGHT)
                        || group.columns().stream().noneMatch(profile::isCounts));
        List<Group> staged = ColumnDraft.drop(left, group -> group.meaning() == Meaning.STAGE);
        staged.stream()
                .filter(group ->
                        group.columns().stream().flatMapToLong(profile::counts).sum() > 0)
                .forEach(group -> draft.remarks.leftOut("the sizes under " + Messages.quote(group.label())));
        List<Group> sums = left.stream()
                .filter(group -> isSumOfOthers(group, left))
                .limit(1)
                .toList();
        left.removeAll(sums);
        if (left.size() == 1
                || !sums.isEmpty()
                || left.stream().allMatch(this::isColor)
                || left.stream()
                        .allMatch(group -> SizeNames.isSize(group.label()) || group.meaning() == Meaning.VARIANT)) {
            return left;
        }
        List<Integer> all =
                left.stream().flatMap(group -> group.columns().stream()).toList();
        boolean apart = left.stream()
                .anyMatch(group -> group.meaning() == Meaning.TOTAL
                        || Words.of(group.label()).has(Term.LAYER, Term.PIECE, Term.STYLE, Term.FABRIC, Term.HUE));
        boolean confirmed = !draft.sums(all).isEmpty();
        if (!apart && (confirmed || left.stream().allMatch(group -> ColumnDraft.isShare(group.label())))) {
            return left;
        }
        List<Group> owned = left.stream()
                .filter(group -> draft.sums(group.columns()).stream()
                        .anyMatch(k -> draft.meaning(k).isAny(Meaning.TOTAL, Meaning.QUANTITY)))
                .toList();
        if (owned.size() == 1
                && left.stream().allMatch(group -> group.equals(owned.get(0)) || isRatioOf(group, owned.get(0)))) {
            return owned;
        }
        return ask(left);
    }

    private List<Group> ask(List<Group> groups) {
        List<String> options = Stream.concat(
                        Stream.of("add them all up"), groups.stream().map(SizeBlocks::only))
                .toList();
        int twice = groups.get(1).columns().get(0);
        int answer = draft.doubts.choose(
                draft.heading.place(twice) + ": the heading " + Messages.quote(size(twice))
                        + " is there twice, and no total says whether the sets of sizes add up",
                options);
        return answer == 0 ? groups : List.of(groups.get(answer - 1));
    }

    private static String only(Group group) {
        String from = "the sizes from column " + Row.letters(group.columns().get(0));
        return "read only " + (group.label().isEmpty() ? from : Messages.quote(group.label()));
    }

    private boolean isSumOfOthers(Group group, List<Group> groups) {
        return (groups.size() > 2 || group.meaning() == Meaning.TOTAL)
                && groups.size() > 1
                && group.columns().stream()
                        .filter(k -> profile.counts(k).sum() > 0)
                        .allMatch(k -> {
                            List<Integer> same = groups.stream()
                                    .filter(other -> !other.equals(group))
                                    .flatMap(other -> other.columns().stream())
                                    .filter(other -> size(other).equals(size(k)))
                                    .toList();
                            return profile.isExactSum(k, same);
                        });
    }

    /** Whether each row of one group is that of another, scaled down. */
    private boolean isRatioOf(Group ratio, Group garments) {
        return ratio.columns().size() == garments.columns().size()
                && profile.rows().stream().allMatch(row -> {
                    long small = Profile.sum(row, ratio.columns());
                    long large = Profile.sum(row, garments.columns());
                    return 2 * small <= large
                            && IntStream.range(0, ratio.columns().size())
                                    .allMatch(v ->
                                            row.cell(ratio.columns().get(v)).count() * large
                                                    == row.cell(garments.columns()
                                                                            .get(v))
                                                                    .count()
                                                            * small);
                });
    }
}
