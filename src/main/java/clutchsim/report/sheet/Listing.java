package clutchsim.report.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A table of text. Columns hold words, unless they are said to hold figures, which keep to the right. */
public final class Listing {

    /** One row. */
    public record Line(List<String> cells, Tone tone) {}

    private final List<String> header = new ArrayList<>();
    private final BitSet figures = new BitSet();
    private final List<Line> lines = new ArrayList<>();

    public Listing words(String... titles) {
        header.addAll(List.of(titles));
        return this;
    }

    public Listing figures(String... titles) {
        figures.set(header.size(), header.size() + titles.length);
        return words(titles);
    }

    public Listing row(String... cells) {
        return row(Tone.PLAIN, List.of(cells));
    }

    public Listing row(Tone tone, List<String> cells) {
        lines.add(new Line(List.copyOf(cells), tone));
        return this;
    }

    public List<String> header() {
        return header;
    }

    public boolean holdsFigures(int column) {
        return figures.get(column);
    }

    public List<Line> lines() {
        return lines;
    }
}
