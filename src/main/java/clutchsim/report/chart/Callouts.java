package clutchsim.report.chart;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A panel's limit lines, each labelled where no curve passes if there is such a place. */
final class Callouts {

    private static final int OFFSET = 24;

    private final Canvas canvas;
    private final Plot plot;
    private final List<Trace> traces;
    private final Flags flags;
    private final List<Rectangle2D> obstacles = new ArrayList<>();

    Callouts(Canvas canvas, Plot plot, List<Trace> traces, Flags flags) {
        this.canvas = canvas;
        this.plot = plot;
        this.traces = traces;
        this.flags = flags;
    }

    void paint(Panel panel) {
        Rectangle box = plot.box();
        for (Mark limit : panel.limits()) {
            double y = plot.pixelY(limit.value());
            canvas.line(box.x, y, box.getMaxX(), y, Ink.TEXT, Ink.LIMIT);
            obstacles.add(new Rectangle2D.Double(box.x, y - 2, box.width, 4));
        }

        panel.limits().forEach(this::label);
    }

    private void label(Mark limit) {
        Label label = Label.cut(limit.label(), Label.NOTE, 700);
        List<Rectangle2D> places = new ArrayList<>();
        for (int side : new int[] {-OFFSET, OFFSET}) {
            for (double x = plot.box().getMaxX() - 14 - label.width(); x > plot.box().x; x -= 100) {
                places.add(label.box(x, plot.pixelY(limit.value()) + side));
            }
        }
        write(label, places);
    }

    private void write(Label label, List<Rectangle2D> places) {
        Rectangle2D fallback = null;
        for (Rectangle2D place : places) {
            Rectangle2D roomy = new Rectangle2D.Double(
                    place.getX() - 6, place.getY() - 2, place.getWidth() + 12, place.getHeight() + 4);
            if (!plot.box().contains(roomy)
                    || canvas.hasTextIn(roomy)
                    || obstacles.stream().anyMatch(roomy::intersects)) {
                continue;
            }
            if (!flags.risesBetween(roomy.getMinX(), roomy.getMaxX())
                    && traces.stream().noneMatch(trace -> trace.crosses(roomy))) {
                canvas.write(label, place.getX(), place.getCenterY(), Ink.TEXT);
                return;
            }
            fallback = fallback == null ? place : fallback;
        }
        if (fallback != null) {
            canvas.writeOver(label, fallback.getX(), fallback.getCenterY(), Ink.TEXT);
        }
    }
}
