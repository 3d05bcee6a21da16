package clutchsim.report.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a new output does to the files already in its folder.
 *
 * @param outgoing names of our own unchanged files, which make way or are stale
 * @param kept entries that stay in the manifest
 */
record Replacement(List<String> outgoing, List<OwnedFile> kept) {

    /** Changes nothing on disk, and refuses if a file that is not ours to replace has one of the names. */
    static Replacement plan(Path folder, String kind, Collection<String> names) throws IOException {
        List<OwnedFile> undecided = new ArrayList<>(Manifest.read(folder.resolve(Manifest.NAME)));
        List<String> outgoing = new ArrayList<>();
        List<String> obstacles = new ArrayList<>();
        for (String name : new LinkedHashSet<>(names)) {
            Path file = folder.resolve(name);
            if (!Files.exists(file, NOFOLLOW_LINKS)) {
                continue;
            }
            OwnedFile owned = find(undecided, name, folder);
            if (owned == null) {
                obstacles.add(file + " is in the way, and clutchsim has no record of writing it.");
            } else if (owned.isIntactIn(folder)) {
                outgoing.add(owned.name());
                undecided.remove(owned);
            } else {
                obstacles.add(file + " has been edited since clutchsim wrote it.");
            }
        }
        if (!obstacles.isEmpty()) {
            throw new OutputException(String.join("\n", obstacles) + " Move, rename or delete "
                    + (obstacles.size() == 1 ? "it" : "these files") + ", or choose another folder with --out.");
        }
        List<OwnedFile> kept = new ArrayList<>();
        for (OwnedFile owned : undecided) {
            if (owned.kind().equals(kind) && owned.isIntactIn(folder)) {
                outgoing.add(owned.name());
            } else if (Files.exists(folder.resolve(owned.name()), NOFOLLOW_LINKS)) {
                kept.add(owned);
            }
        }
        return new Replacement(outgoing, kept);
    }

    private static @Nullable OwnedFile find(List<OwnedFile> files, String name, Path folder) throws IOException {
        for (OwnedFile file : files) {
            if (file.answersTo(name, folder)) {
                return file;
            }
        }
        return null;
    }
}
