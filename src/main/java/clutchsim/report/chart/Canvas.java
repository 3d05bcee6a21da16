package clutchsim.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** The image being drawn, which remembers where its text went. */
final class Canvas {
    static final int WIDTH = 1800;
    static final int MARGIN = 30;

    /** The height of a line of an axis title. */
    static final int LINE = 38;

    /** The room under a plot for its tick labels and axis title. */
    static final int X_AXIS_HEIGHT = 115;

    private static final int TITLE_LINE = 46;

    /** A text and the room it takes. */
    record Lettering(String text, Rectangle2D box) {}

    final Graphics2D g;
    private final BufferedImage image;
    private final List<Lettering> lettering = new ArrayList<>();
    private final int top;

    /** A white page with the title, and {@code height} pixels below it. */
    Canvas(String title, int height) {
        List<Label> lines = Label.lines(title, Label.TITLE, WIDTH - 2 * MARGIN);
        top = MARGIN + lines.size() * TITLE_LINE + 14;
        image = new BufferedImage(WIDTH, top + height, BufferedImage.TYPE_INT_RGB);
        g = image.createGraphics();
        fill(new Rectangle(0, 0, WIDTH, top + height), Color.WHITE);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        for (int i = 0; i < lines.size(); i++) {
            write(lines.get(i), MARGIN, MARGIN + (i + 0.5) * TITLE_LINE, Ink.TEXT);
        }
    }

    /** The first row below the title. */
    int top() {
        return top;
    }

    BufferedImage image() {
        return image;
    }

    /** All the text but the numbers on the axes, which XChart writes. */
    List<Lettering> lettering() {
        return lettering;
    }

    void write(Label label, double left, double middle, Color colour) {
        if (!label.text().isEmpty()) {
            letter(label, left, middle, colour);
            lettering.add(new Lettering(label.text(), label.box(left, middle)));
        }
    }

    /** Writes on a white patch, over whatever lines pass there. */
    void writeOver(Label label, double left, double middle, Color colour) {
        fill(label.box(left, middle).getBounds(), Color.WHITE);
        write(label, left, middle, colour);
    }

    /** Writes an axis title upwards beside the plot, from {@code left}. */
    void writeUpwards(List<Label> lines, double left, Rectangle plot) {
        for (int i = 0; i < lines.size(); i++) {
            Label line = lines.get(i);
            double x = left + (i + 0.5) * LINE;
            AffineTransform upright = g.getTransform();
            g.translate(x, plot.getCenterY());
            g.transform(AffineTransform.getQuadrantRotateInstance(-1));
            letter(line, -line.width() / 2, 0, Ink.TEXT);
            g.setTransform(upright);
            lettering.add(new Lettering(
                    line.text(),
                    new Rectangle2D.Double(
                            x - line.height() / 2, plot.getCenterY() - line.width() / 2, line.height(), line.width())));
        }
    }

    void writeXTitle(String text, Rectangle plot) {
        Label label = Label.fit(text, Label.AXIS, plot.width);
        write(label, plot.getCenterX() - label.width() / 2, plot.getMaxY() + 74, Ink.TEXT);
    }

    boolean hasTextIn(Rectangle2D box) {
        for (Lettering text : lettering) {
            if (text.box().intersects(box)) {
                return true;
            }
        }
        return false;
    }

    void fill(Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    void draw(Shape shape, Color colour, BasicStroke stroke) {
        g.setColor(colour);
        g.setStroke(stroke);
        g.draw(shape);
    }

    void line(double x1, double y1, double x2, double y2, Color colour, BasicStroke stroke) {
        draw(new Line2D.Double(x1, y1, x2, y2), colour, stroke);
    }

    /** Diagonal stripes over the box, with an outline. */
    void hatch(Rectangle2D box, Color colour) {
        g.setClip(box);
        for (double x = box.getMinX() - box.getHeight(); x < box.getMaxX(); x += 14) {
            line(x, box.getMaxY(), x + box.getHeight(), box.getMinY(), colour, Ink.stroke(3));
        }
        g.setClip(null);
        draw(box, colour, Ink.THIN);
    }

    private void letter(Label label, double left, double middle, Color colour) {
        g.setFont(label.font());
        g.setColor(colour);
        g.drawString(label.text(), (float) left, (float)
                (middle + 0.36 * label.font().getSize()));
    }
}
