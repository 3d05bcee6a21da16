package clutchsim.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;

/** The colours and strokes that all figures share. */
final class Ink {
    static final Color TEXT = new Color(0x222222);
    static final Color MUTED = new Color(0x5F5F5F);
    static final Color FRAME = new Color(0x808080);
    static final Color GRID = new Color(0, 0, 0, 26);
    static final Color MISSING = new Color(0xCCCCCC);
    static final BasicStroke THIN = stroke(2);
    static final BasicStroke MARK = stroke(2, 4, 5);
    static final BasicStroke LIMIT = stroke(3.5f, 22, 10);
    static final int MARKER_SIZE = 15;

    /** Okabe and Ito's colours, darkest first, without the yellow that is lost on white. */
    private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xE69F00, 0xCC79A7, 0x56B4E9, 0x000000};

    static final int SERIES_COLOURS = SERIES.length;

    /** Evenly spaced stops along viridis. */
    private static final int[] RAMP = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    /** Few enough to leave room in the PNG's palette for smooth text. */
    private static final int RAMP_LEVELS = 128;

    private Ink() {}

    static Color series(int index) {
        return new Color(SERIES[Math.floorMod(index, SERIES.length)]);
    }

    /** The translucent shade of a band. */
    static Color tint(int index) {
        return new Color((series(index).getRGB() & 0xFFFFFF) | (32 << 24), true);
    }

    /** The RGB value at a fraction of the colour bar. */
    static int ramp(double fraction) {
        double level = Math.rint(Math.max(0, Math.min(1, fraction)) * RAMP_LEVELS) / RAMP_LEVELS * (RAMP.length - 1);
        int stop = Math.min((int) level, RAMP.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (RAMP[stop] >> shift) & 0xFF;
            int to = (RAMP[stop + 1] >> shift) & 0xFF;
            rgb |= (int) Math.round(from + (to - from) * (level - stop)) << shift;
        }
        return rgb;
    }

    static BasicStroke stroke(float width, float... dashes) {
        return dashes.length == 0
                ? new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                : new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
}
