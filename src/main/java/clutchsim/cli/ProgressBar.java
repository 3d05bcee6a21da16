package clutchsim.cli;

import clutchsim.Progress;
import clutchsim.report.Phrases;
import clutchsim.report.text.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.LongSupplier;

/** One line on a terminal, with the time left. Work that ends within a second shows none. */
final class ProgressBar implements Progress, AutoCloseable {

    private static final long SECOND = 1_000_000_000;
    private static final int LENGTH = 30;

    private final PrintWriter err;
    private final boolean visible;
    private final LongSupplier nanoClock;
    private final long began;
    private long nextDrawing;
    private int drawn;
    private boolean interrupted;

    ProgressBar(PrintWriter err, boolean visible, LongSupplier nanoClock) {
        this.err = err;
        this.visible = visible;
        this.nanoClock = nanoClock;
        began = nanoClock.getAsLong();
        nextDrawing = began + SECOND;
    }

    /** The launcher can tell whether standard error is a terminal; Java knows only of the other two streams. */
    @SuppressWarnings("SystemConsoleNull") // It is null off a terminal on Java 17 and 25.
    static boolean isTerminal() {
        String told = System.getProperty("clutchsim.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    @Override
    public synchronized void advanced(long done, long total) {
        long now = nanoClock.getAsLong();
        if (!visible || interrupted || now < nextDrawing) {
            return;
        }
        nextDrawing = now + SECOND / 5;
        int filled = (int) (LENGTH * done / total);
        long left = (long) Math.ceil((double) (now - began) / SECOND * (total - done) / done);
        String time = left < 120
                ? left + " s"
                : left < 7200 ? left / 60 + " min" : left / 3600 + " h " + left / 60 % 60 + " min";
        draw("[" + "#".repeat(filled) + "-".repeat(LENGTH - filled) + "] " + done + " of " + total + ", " + time
                + " left");
    }

    @Override
    public synchronized void interrupted(long rows, Path file) {
        close();
        interrupted = true;
        err.println("Interrupted. " + Text.printable(file.toString()) + " holds the "
                + Phrases.count(rows, "finished row") + ".");
        err.flush();
    }

    synchronized boolean wasInterrupted() {
        return interrupted;
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + (line.isEmpty() ? "\r" : ""));
        err.flush();
        drawn = line.length();
    }

    @Override
    public synchronized void close() {
        if (drawn > 0) {
            draw("");
        }
    }
}
