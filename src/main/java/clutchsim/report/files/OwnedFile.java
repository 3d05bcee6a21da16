package clutchsim.report.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** A file that a command wrote, with enough to tell whether it has changed since. */
record OwnedFile(String kind, String name, long size, long checksum) {

    /** Whether the folder holds this very content under this name. A link is never ours. */
    boolean isIntactIn(Path folder) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.size(file) != size) {
            return false;
        }
        CRC32C found = new CRC32C();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                found.update(buffer, 0, count);
            }
        }
        return found.getValue() == checksum;
    }

    /** Whether writing {@code otherName} would land on this file, as it does where letter case is ignored. */
    boolean answersTo(String otherName, Path folder) throws IOException {
        if (name.equals(otherName)) {
            return true;
        }
        return name.equalsIgnoreCase(otherName)
                && Files.exists(folder.resolve(name))
                && Files.isSameFile(folder.resolve(name), folder.resolve(otherName));
    }
}
