package clutchsim.report.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Exchanges a folder's earlier files for staged ones. Its state is all on disk, so the next process can undo the work of
 * one that was killed. The exchange is done at the instant the next manifest is renamed into place.
 */
final class Swap {
    /** Moves a file without replacing another. */
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    private final Path folder;
    private final Path incoming;
    private final Path earlier;
    private final Path incomingList;
    private final Path nextManifest;
    private final Mover mover;

    Swap(Path folder, Path staging, Mover mover) {
        this.folder = folder;
        this.incoming = staging.resolve("new");
        this.earlier = staging.resolve("earlier");
        this.incomingList = staging.resolve("new-files");
        this.nextManifest = staging.resolve("next-manifest");
        this.mover = mover;
    }

    /** Where files wait for the exchange. */
    Path incoming() {
        return incoming;
    }

    void perform(Replacement replacement, List<OwnedFile> files) throws IOException {
        List<OwnedFile> owned = new ArrayList<>(replacement.kept());
        owned.addAll(files);
        Files.createDirectory(earlier);
        Manifest.write(incomingList, files);
        Manifest.write(nextManifest, owned);
        Path current = folder;
        try {
            for (String name : replacement.outgoing()) {
                current = folder.resolve(name);
                mover.move(current, earlier.resolve(name));
            }
            for (OwnedFile file : files) {
                current = folder.resolve(file.name());
                mover.move(incoming.resolve(file.name()), current);
            }
            current = folder.resolve(Manifest.NAME);
            Files.move(nextManifest, current, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new OutputException(
                    "Cannot replace " + current + ": " + OutputException.reason(e)
                            + ". Close any program that has it open, or choose another folder with --out."
                            + undoAndReport(),
                    e);
        }
    }

    /** Puts the earlier files back if an exchange was left half done. It may itself be cut short and repeated. */
    void undo() throws IOException {
        if (!Files.exists(nextManifest, NOFOLLOW_LINKS)) {
            return;
        }
        if (Files.isDirectory(incoming, NOFOLLOW_LINKS)) {
            for (OwnedFile file : Manifest.read(incomingList)) {
                Path staged = incoming.resolve(file.name());
                if (!Files.exists(staged, NOFOLLOW_LINKS) && file.isIntactIn(folder)) {
                    mover.move(folder.resolve(file.name()), staged);
                }
            }
        }
        for (Path file : Folders.children(earlier)) {
            Path home = folder.resolve(file.getFileName());
            if (!Files.exists(home, NOFOLLOW_LINKS)) {
                mover.move(file, home);
            }
        }
        Files.delete(nextManifest);
    }

    private String undoAndReport() {
        try {
            undo();
            return "";
        } catch (IOException e) {
            return " Some earlier results are in " + earlier + "; the next run puts them back.";
        }
    }
}
