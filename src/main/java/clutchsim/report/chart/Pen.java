package clutchsim.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** How a series is drawn. */
record Pen(int colour, boolean dashed, boolean markers) {
    static final int MAX_MARKERS = 60;

    private static final float[][] PATTERNS = {{}, {26, 8, 5, 8}, {5, 7}, {26, 7, 5, 7, 5, 7}, {44, 10}, {12, 6, 5, 6}};

    Color ink() {
        return Ink.series(colour);
    }

    BasicStroke stroke() {
        int round = round();
        return dashed ? Ink.stroke(3, 14 + 8 * round, 9 + 3 * round) : Ink.stroke(4.5f, PATTERNS[round]);
    }

    Marker marker() {
        return switch (Math.floorMod(colour, 4)) {
            case 0 -> SeriesMarkers.CIRCLE;
            case 1 -> SeriesMarkers.SQUARE;
            case 2 -> SeriesMarkers.TRIANGLE_UP;
            default -> SeriesMarkers.DIAMOND;
        };
    }

    /** How many times the colours have run out. */
    private int round() {
        return Math.floorMod(colour / Ink.SERIES_COLOURS, PATTERNS.length);
    }
}
