package org.cutorder.core.archive;

/** Numbers by rising score. It sorts no further than it is read. */
public final class Queue {
    private final int[] items;
    private final double[] scores;
    private int size;

    /** The first so many places are a heap, and the rest are sorted from the back; −1 before the heap is made. */
    private int heap = -1;

    public Queue(int capacity) {
        items = new int[capacity];
        scores = new double[capacity];
    }

    public void clear() {
        size = 0;
        heap = -1;
    }

    /** Only before the first look. */
    public void add(int item, double score) {
        items[size] = item;
        scores[size++] = score;
    }

    public int size() {
        return size;
    }

    public int item(int rank) {
        return items[place(rank)];
    }

    public double score(int rank) {
        return scores[place(rank)];
    }

    private int place(int rank) {
        if (heap < 0) {
            heap = size;
            for (int i = size / 2 - 1; i >= 0; i--) {
                sink(i, items[i], scores[i]);
            }
        }
        while (size - heap <= rank) {
            int item = items[--heap];
            double score = scores[heap];
            items[heap] = items[0];
            scores[heap] = scores[0];
            if (heap > 0) {
                sink(0, item, score);
            }
        }
        return size - 1 - rank;
    }

    private void sink(int from, int item, double score) {
        int at = from;
        for (int child = 2 * at + 1; child < heap; child = 2 * at + 1) {
            child += child + 1 < heap && scores[child + 1] < scores[child] ? 1 : 0;
            if (scores[child] >= score) {
                break;
            }
            items[at] = items[child];
            scores[at] = scores[child];
            at = child;
        }
        items[at] = item;
        scores[at] = score;
    }
}
