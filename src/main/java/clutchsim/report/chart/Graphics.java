package clutchsim.report.chart;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** Starts Java's graphics, whose failures come as errors of several kinds. */
final class Graphics {
    private static final String HEADLESS = "java.awt.headless";

    private Graphics() {}

    static synchronized void require() {
        // Otherwise a stale DISPLAY stops a program that only writes files.
        System.getProperties().putIfAbsent(HEADLESS, "true");
        try {
            Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
            g.drawString("a", 0, 0);
            g.dispose();
        } catch (InternalError | AWTError | LinkageError | RuntimeException e) {
            throw new ChartException(
                    "Cannot draw charts: Java finds no fonts, or no library to draw them with. Install fontconfig,"
                            + " FreeType and a font (Debian, Ubuntu: apt install fontconfig fonts-dejavu-core"
                            + " libharfbuzz0b; Alpine: apk add fontconfig font-dejavu) and, if it still fails, a full"
                            + " Java runtime in place of a headless one. Or pass --no-charts.",
                    e);
        }
    }
}
