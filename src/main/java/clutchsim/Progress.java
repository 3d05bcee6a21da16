package clutchsim;

import java.nio.file.Path;

/** Hears how a study is getting on. It is called by one thread at a time, which need not be the caller's. */
@FunctionalInterface
public interface Progress {

    /** Called after each batch of runs, with how many are done of the {@code total}. */
    void advanced(long done, long total);

    /** Called if the JVM shuts down during a study, once its finished {@code rows} are safe in {@code file}. */
    default void interrupted(long rows, Path file) {}
}
