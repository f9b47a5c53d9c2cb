package org.cutorder.core.search.heights;

/** Hoare's selection, which spares the beam a full sort. */
final class QuickSelect {
    private QuickSelect() {}

    /** The value that would be at {@code index} if the first {@code count} values were sorted. It reorders them. */
    static double smallest(double[] values, int count, int index) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            double pivot = values[index];
            int i = low;
            int j = high;
            while (i <= j) {
                while (values[i] < pivot) {
                    i++;
                }
                while (values[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    double value = values[i];
                    values[i++] = values[j];
                    values[j--] = value;
                }
            }
            low = j < index ? i : low;
            high = index < i ? j : high;
        }
        return values[index];
    }
}
