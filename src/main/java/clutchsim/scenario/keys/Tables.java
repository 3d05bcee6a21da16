package clutchsim.scenario.keys;

import clutchsim.input.Node;
import clutchsim.model.signal.Table;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of one scenario file, read once however many variants of it are run. Safe for several threads. */
public final class Tables {

    private static final int MOST_KEPT = 1000;

    /** Compared by identity: a table's text may be long, and variants share the nodes that they leave alone. */
    private record Source(Node node, Columns columns) {

        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Source source && source.node == node && source.columns.equals(columns);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(node);
        }
    }

    private final Path folder;
    private final Map<Source, List<Table>> kept = new ConcurrentHashMap<>();
    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    /** Files are looked for relative to {@code folder}. */
    public Tables(Path folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder;
    }

    /** The files that have been read. */
    public List<Path> files() {
        return files.stream().sorted().toList();
    }

    /** The file of that name, also where it was written with the backslashes of Windows. */
    Optional<Path> find(String name) {
        try {
            Optional<Path> found = Stream.of(name, name.replace('\\', '/'))
                    .map(folder::resolve)
                    .filter(Files::exists)
                    .findFirst();
            found.ifPresent(files::add);
            return found;
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    @Nullable
    List<Table> remember(Node node, Columns columns, Supplier<@Nullable List<Table>> read) {
        Source source = new Source(node, columns);
        List<Table> tables = kept.get(source);
        if (tables == null) {
            tables = read.get();
            if (tables != null && kept.size() < MOST_KEPT) {
                kept.put(source, tables);
            }
        }
        return tables;
    }
}
