package org.cutorder.core.linear;

/** Arithmetic on vectors. Where they differ in length, the first decides. */
public final class Vectors {
    private Vectors() {}

    /** Two sums run side by side, since one would wait for each addition. */
    public static double dot(double[] first, double[] second) {
        double even = 0;
        double odd = 0;
        int k = first.length - 1;
        for (; k > 0; k -= 2) {
            even += first[k] * second[k];
            odd += first[k - 1] * second[k - 1];
        }
        return even + odd + (k == 0 ? first[0] * second[0] : 0);
    }

    public static void addTo(double[] sum, double times, double[] part) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += times * part[k];
        }
    }
}
