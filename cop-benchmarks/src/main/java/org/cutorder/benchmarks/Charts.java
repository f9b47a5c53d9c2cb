package org.cutorder.benchmarks;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.statistics.BoxAndWhiskerCalculator;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The charts of the benchmarks, in one style. */
final class Charts {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 420;
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    /** After Okabe and Ito's colours, which the colour-blind can tell apart. */
    private static final List<Color> COLORS = IntStream.of(
                    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x888888)
            .mapToObj(Color::new)
            .toList();

    private Charts() {}

    static JFreeChart bars(String title, String unit, Map<String, Double> values) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        values.forEach((name, value) -> data.addValue(value, unit, name));
        BarRenderer renderer = new BarRenderer();
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, COLORS.get(5));
        renderer.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator(
                "{2}", new DecimalFormat("0.0", new DecimalFormatSymbols(Locale.ROOT))));
        renderer.setDefaultItemLabelsVisible(true);
        renderer.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        NumberAxis axis = axis(unit, true);
        axis.setUpperMargin(0.15);
        return sideways(title, new CategoryPlot(data, new CategoryAxis(), axis, renderer));
    }

    /** Boxes whose whiskers reach the least and the greatest value. */
    static JFreeChart boxes(String title, String unit, Map<String, double[]> samples) {
        DefaultBoxAndWhiskerCategoryDataset data = new DefaultBoxAndWhiskerCategoryDataset();
        samples.forEach((name, values) -> {
            List<Double> sorted = Arrays.stream(values).sorted().boxed().toList();
            BoxAndWhiskerItem box = BoxAndWhiskerCalculator.calculateBoxAndWhiskerStatistics(sorted);
            Double least = sorted.get(0);
            Double most = sorted.get(sorted.size() - 1);
            data.add(
                    new BoxAndWhiskerItem(
                            box.getMean(),
                            box.getMedian(),
                            box.getQ1(),
                            box.getQ3(),
                            least,
                            most,
                            least,
                            most,
                            List.of()),
                    unit,
                    name);
        });
        BoxAndWhiskerRenderer renderer = new BoxAndWhiskerRenderer();
        renderer.setMeanVisible(false);
        renderer.setSeriesPaint(0, COLORS.get(5));
        renderer.setUseOutlinePaintForWhiskers(true);
        renderer.setWhiskerWidth(0.5);
        return sideways(title, new CategoryPlot(data, new CategoryAxis(), axis(unit, false), renderer));
    }

    private static JFreeChart sideways(String title, CategoryPlot plot) {
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.getDomainAxis().setTickLabelFont(FONT);
        plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.4f);
        return chart(title, plot, false);
    }

    static JFreeChart fronts(String title, Map<String, List<Point>> fronts) {
        XYSeriesCollection data = new XYSeriesCollection();
        fronts.forEach((name, points) -> {
            XYSeries series = new XYSeries(name);
            points.forEach(point -> series.add((double) point.error(), point.cost()));
            data.addSeries(series);
        });
        return steps(title, data, axis("Error (garments)", false), axis("Cost", false));
    }

    /** Step lines over seconds on a log scale. Each value is a pair of seconds and a figure. */
    static JFreeChart overTime(String title, String unit, Map<String, List<double[]>> lines) {
        XYSeriesCollection data = new XYSeriesCollection();
        lines.forEach((name, values) -> {
            XYSeries series = new XYSeries(name);
            values.forEach(value -> series.add(value[0], value[1]));
            data.addSeries(series);
        });
        LogAxis time = new LogAxis("Seconds");
        time.setTickUnit(new NumberTickUnit(1));
        time.setNumberFormatOverride(NumberFormat.getInstance(Locale.US));
        time.setLabelFont(FONT);
        time.setTickLabelFont(FONT);
        return steps(title, data, time, axis(unit, false));
    }

    private static JFreeChart steps(String title, XYSeriesCollection data, ValueAxis x, ValueAxis y) {
        XYStepRenderer lines = new XYStepRenderer();
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        lines.setDefaultSeriesVisibleInLegend(false);
        for (int i = 0; i < data.getSeriesCount(); i++) {
            lines.setSeriesPaint(i, COLORS.get(i % COLORS.size()));
            lines.setSeriesStroke(i, new BasicStroke(1.4f));
            dots.setSeriesPaint(i, COLORS.get(i % COLORS.size()));
            dots.setSeriesShape(i, new Ellipse2D.Double(-3, -3, 6, 6));
        }
        XYPlot plot = new XYPlot(data, x, y, lines);
        XYSeriesCollection copy = new XYSeriesCollection();
        for (int i = 0; i < data.getSeriesCount(); i++) {
            copy.addSeries(data.getSeries(i));
        }
        plot.setDataset(1, copy);
        plot.setRenderer(1, dots);
        return chart(title, plot, true);
    }

    private static NumberAxis axis(String label, boolean fromZero) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(fromZero);
        axis.setAutoRangeStickyZero(fromZero);
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT);
        return axis;
    }

    private static JFreeChart chart(String title, Plot plot, boolean legend) {
        JFreeChart chart = new JFreeChart(title, FONT.deriveFont(Font.BOLD, 15), plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 4, 4, 14));
        plot.setOutlineVisible(false);
        if (legend) {
            chart.getLegend().setItemFont(FONT);
        }
        return chart;
    }

    /** Draws charts side by side. */
    static void save(Path file, JFreeChart... charts) throws IOException {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        double width = (double) WIDTH / charts.length;
        for (int i = 0; i < charts.length; i++) {
            charts[i].draw(canvas, new Rectangle2D.Double(i * width, 0, width, HEIGHT));
        }
        canvas.dispose();
        ImageIO.write(image, "png", file.toFile());
    }
}
