package clutchsim.report.chart;

import java.awt.Rectangle;
import java.util.List;

/** A rectangle of the canvas with its two scales. */
record Plot(Rectangle box, Scale x, Scale y) {
    /** The room between the frame and its tick labels. */
    static final int TICK_ROOM = 18;

    /** The left edge of a plot that has this y title and tick labels this wide. */
    static int leftEdge(List<Label> yTitle, double labelWidth) {
        return Canvas.MARGIN + yTitle.size() * Canvas.LINE + 14 + (int) labelWidth + TICK_ROOM;
    }

    /** The widest that a plot can be while its last tick label stays on the page. */
    static int widthFrom(int left, Extent x) {
        int width = Canvas.WIDTH - Canvas.MARGIN - left;
        return width - (int) Math.max(20, Scale.horizontal(x, width, 0).labelWidth() / 2);
    }

    double pixelX(double value) {
        return box.x + x.fraction(value) * box.width;
    }

    double pixelY(double value) {
        return box.getMaxY() - y.fraction(value) * box.height;
    }
}
