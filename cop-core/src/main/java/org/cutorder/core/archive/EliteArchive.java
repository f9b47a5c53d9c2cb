package org.cutorder.core.archive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The non-dominated points seen so far, by rising error (section 2.1.4 of Dong et al.). Over capacity, the most crowded
 * point goes, one at a time. All members have the same violation: the least seen. Not thread-safe.
 *
 * @param <T> what is kept
 */
public final class EliteArchive<T extends Scored> {
    /** Costs summed in doubles differ in their last bits with the order of the sum; this close, they are equal. */
    private static final double SAME_COST = 1e-12;

    private final int capacity;
    private final Comparator<? super T> preference;
    private final List<T> members = new ArrayList<>();

    /** An archive in which the first of two equal points stays. */
    public EliteArchive(int capacity) {
        this(capacity, Comparator.comparingLong(Scored::error));
    }

    /** An archive in which, of two equal points, the one that {@code preference} sorts first stays. */
    public EliteArchive(int capacity, Comparator<? super T> preference) {
        this.capacity = capacity;
        this.preference = preference;
    }

    /** The members by rising error, as a view. */
    public List<T> members() {
        return Collections.unmodifiableList(members);
    }

    /** Offers one point, and says whether it is now a member. */
    public boolean add(T point) {
        if (!insert(point)) {
            return false;
        }
        trimTo(capacity);
        return members.get(lastWithin(point.error())).error() == point.error();
    }

    /** Offers a generation, and trims only after all of it is in. */
    public void addAll(Collection<? extends T> points) {
        points.forEach(this::insert);
        trimTo(capacity);
    }

    /** Whether a point is better than the members in its figures, and not merely as good as one of them. */
    public boolean isImprovedBy(T point) {
        T rival = cheapestWithin(point.error());
        return rival == null || point.dominates(rival) || point.cost() < rival.cost();
    }

    /** The cheapest member with at most this error. */
    public @Nullable T cheapestWithin(long error) {
        int index = lastWithin(error);
        return index < 0 ? null : members.get(index);
    }

    private boolean insert(T point) {
        if (!members.isEmpty() && point.violation() != members.get(0).violation()) {
            if (point.violation() > members.get(0).violation()) {
                return false;
            }
            members.clear();
        }
        int at = lastWithin(point.error());
        if (at >= 0) {
            T rival = members.get(at);
            if (!cheaper(point, rival)) {
                boolean preferred = rival.error() == point.error()
                        && !cheaper(rival, point)
                        && preference.compare(point, rival) < 0;
                if (preferred) {
                    members.set(at, point);
                }
                return preferred;
            }
        }
        int from = at >= 0 && members.get(at).error() == point.error() ? at : at + 1;
        int to = from;
        while (to < members.size() && !cheaper(members.get(to), point)) {
            to++;
        }
        members.subList(from, to).clear();
        members.add(from, point);
        return true;
    }

    private static boolean cheaper(Scored first, Scored second) {
        return first.cost() < second.cost() * (1 - SAME_COST);
    }

    private int lastWithin(long error) {
        int low = 0;
        int high = members.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (members.get(middle).error() <= error) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** Removes the most crowded point until at most so many are left. */
    public void trimTo(int size) {
        while (members.size() > size) {
            double[] distances = Crowding.distances(members);
            int crowded = distances.length - 1;
            for (int i = crowded - 1; i > 0; i--) {
                if (distances[i] <= distances[crowded]) {
                    crowded = i;
                }
            }
            members.remove(crowded);
        }
    }
}
