package clutchsim.report.chart;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** At most 256 colours for an image: exact for its large areas, and close for the soft edges of text and lines. */
final class Palette {
    private static final int SIZE = 256;

    private static final class Shade {
        final int rgb;
        long pixels;
        long error = 1 << 20;
        int index;

        Shade(int rgb) {
            this.rgb = rgb;
        }
    }

    private final Map<Integer, Shade> shades = new HashMap<>();
    private final ByteArrayOutputStream entries = new ByteArrayOutputStream();

    /** The image as runs of one colour, since a chart is mostly flat. No run goes past the end of a row. */
    private final List<Shade> runs = new ArrayList<>();

    private int[] runLengths = new int[1 << 14];
    private final int width;
    private final int height;

    Palette(int[] pixels, int width) {
        this.width = width;
        this.height = pixels.length / width;
        for (int row = 0; row < height; row++) {
            scan(pixels, row * width, (row + 1) * width);
        }
        Shade[] all = shades.values().toArray(new Shade[0]);
        Shade next = all[0];
        for (int index = 0; index < SIZE && next.error > 0; index++) {
            next = choose(next, index, all);
        }
    }

    /** Red, green and blue of each entry. */
    byte[] entries() {
        return entries.toByteArray();
    }

    /** Each pixel's entry, with a zero before each row, which tells a PNG reader that the row is not filtered. */
    byte[] scanlines() {
        byte[] lines = new byte[(width + 1) * height];
        int at = 0;
        for (int run = 0; run < runs.size(); run++) {
            at += at % (width + 1) == 0 ? 1 : 0;
            Arrays.fill(lines, at, at + runLengths[run], (byte) runs.get(run).index);
            at += runLengths[run];
        }
        return lines;
    }

    private void scan(int[] pixels, int from, int to) {
        int start = from;
        while (start < to) {
            int end = start + 1;
            while (end < to && pixels[end] == pixels[start]) {
                end++;
            }
            Shade shade = shades.computeIfAbsent(pixels[start] & 0xFFFFFF, Shade::new);
            shade.pixels += end - start;
            if (runs.size() == runLengths.length) {
                runLengths = Arrays.copyOf(runLengths, 2 * runLengths.length);
            }
            runLengths[runs.size()] = end - start;
            runs.add(shade);
            start = end;
        }
    }

    /** Adds an entry, and returns the shade that is then served worst. */
    private Shade choose(Shade chosen, int index, Shade[] all) {
        entries.write(chosen.rgb >> 16);
        entries.write(chosen.rgb >> 8);
        entries.write(chosen.rgb);
        Shade worst = chosen;
        for (Shade shade : all) {
            int red = (shade.rgb >> 16) - (chosen.rgb >> 16);
            int green = ((shade.rgb >> 8) & 0xFF) - ((chosen.rgb >> 8) & 0xFF);
            int blue = (shade.rgb & 0xFF) - (chosen.rgb & 0xFF);
            int error = red * red + green * green + blue * blue;
            if (error < shade.error) {
                shade.error = error;
                shade.index = index;
            }
        }
        for (Shade shade : all) {
            if (shade.error * shade.pixels > worst.error * worst.pixels) {
                worst = shade;
            }
        }
        return worst;
    }
}
