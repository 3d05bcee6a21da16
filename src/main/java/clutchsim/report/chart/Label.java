package clutchsim.report.chart;

import clutchsim.report.text.Text;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** One line of text, measured. */
record Label(String text, Font font, double width) {
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 36);
    static final Font AXIS = new Font(Font.SANS_SERIF, Font.PLAIN, 30);
    static final Font BODY = new Font(Font.SANS_SERIF, Font.PLAIN, 27);
    static final Font NOTE = new Font(Font.SANS_SERIF, Font.PLAIN, 25);

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final int MAX_CHARACTERS = 160;

    static Label of(String text, Font font) {
        String shown = Text.printable(text).strip();
        return new Label(shown, font, font.getStringBounds(shown, CONTEXT).getWidth());
    }

    /** Cuts from the middle, since long names tend to differ at their end, where units are too. */
    static Label cut(String text, Font font, double maxWidth) {
        int[] letters = text.codePoints().toArray();
        Label label = of(letters.length > MAX_CHARACTERS ? ends(letters, MAX_CHARACTERS) : text, font);
        int kept = Math.min(letters.length, MAX_CHARACTERS);
        while (label.width > maxWidth && kept > 0) {
            kept = Math.max(0, Math.min(kept - 1, (int) (kept * maxWidth / label.width)));
            label = of(ends(letters, kept), font);
        }
        return label;
    }

    /** Shrinks by up to a quarter before it cuts. */
    static Label fit(String text, Font font, double maxWidth) {
        double ratio = maxWidth / cut(text, font, Double.MAX_VALUE).width;
        float size = (float) Math.floor(font.getSize() * Math.max(0.75, ratio));
        return cut(text, ratio >= 1 ? font : font.deriveFont(size), maxWidth);
    }

    /** One line if that fits, otherwise two, broken at the space nearest the middle. */
    static List<Label> lines(String words, Font font, double maxWidth) {
        String text = Text.printable(words).strip();
        if (text.isEmpty()) {
            return List.of();
        }
        int middle = text.length() / 2;
        int before = text.lastIndexOf(' ', middle);
        int after = text.indexOf(' ', middle);
        int space = after < 0 || (before > 0 && middle - before < after - middle) ? before : after;
        if (space <= 0 || cut(text, font, Double.MAX_VALUE).width <= maxWidth) {
            return List.of(fit(text, font, maxWidth));
        }
        return List.of(fit(text.substring(0, space), font, maxWidth), fit(text.substring(space), font, maxWidth));
    }

    static double widest(List<Label> labels) {
        double widest = 0;
        for (Label label : labels) {
            widest = Math.max(widest, label.width);
        }
        return widest;
    }

    double height() {
        return font.getSize() * 1.2;
    }

    /** The room it takes when it starts at {@code left}, centred on {@code middle}. */
    Rectangle2D box(double left, double middle) {
        return new Rectangle2D.Double(left, middle - height() / 2, width, height());
    }

    private static String ends(int[] letters, int kept) {
        return new String(letters, 0, (kept + 1) / 2) + "…" + new String(letters, letters.length - kept / 2, kept / 2);
    }
}
