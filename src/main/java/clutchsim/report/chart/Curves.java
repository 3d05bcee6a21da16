package clutchsim.report.chart;

import java.util.List;

/** Curves in one or several stacked panels that share an x axis. */
public final class Curves extends Figure {
    final String xLabel;
    final List<Panel> panels;
    final List<Band> bands;
    final List<Mark> marks;

    private Curves(String title, String xLabel, List<Panel> panels, List<Band> bands, List<Mark> marks) {
        super(title);
        this.xLabel = xLabel;
        this.panels = List.copyOf(panels);
        this.bands = List.copyOf(bands);
        this.marks = List.copyOf(marks);
    }

    /** The panels go from top to bottom. */
    public static Curves of(String title, String xLabel, List<Panel> panels) {
        List<Panel> shown = panels.isEmpty() ? List.of(Panel.of("", List.of())) : panels;
        return new Curves(title, xLabel, shown, List.of(), List.of());
    }

    /** Shades ranges of x in every panel. A label too long for its band goes to the legend. */
    public Curves withBands(List<Band> bands) {
        return new Curves(title(), xLabel, panels, bands, marks);
    }

    /** Draws vertical lines through every panel. Where labels would collide, the legend counts those left out. */
    public Curves withMarks(List<Mark> marks) {
        return new Curves(title(), xLabel, panels, bands, marks);
    }

    @Override
    Canvas paint() {
        return new CurvesPainter(this, panels.size() == 1 ? 720 : panels.size() == 2 ? 460 : 380).paint();
    }
}
