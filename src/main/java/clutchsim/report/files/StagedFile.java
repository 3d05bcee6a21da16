package clutchsim.report.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A buffered stream into the staging area that sums what passes. Each write is whole or absent when another thread
 * closes it, and one failed write spoils the file for good.
 */
final class StagedFile extends OutputStream {
    private final Path destination;
    private final OutputStream out;
    private final CRC32C checksum = new CRC32C();
    private long size;
    private boolean closed;
    private @Nullable IOException failure;

    /** Messages name {@code destination}, the path that the user knows. */
    StagedFile(OutputStream out, Path destination) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.destination = destination;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        requireSound();
        if (closed) {
            throw OutputException.interrupted(destination);
        }
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
        }
        requireSound();
        checksum.update(bytes, offset, length);
        size += length;
    }

    @Override
    public synchronized void close() {
        abandon();
        requireSound();
    }

    /** Closes without complaint, for a file about to be deleted. */
    synchronized void abandon() {
        if (!closed) {
            closed = true;
            try {
                out.close();
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    synchronized OwnedFile finish(String kind, String name) {
        close();
        return new OwnedFile(kind, name, size, checksum.getValue());
    }

    private void requireSound() {
        if (failure != null) {
            throw OutputException.cannotWrite(destination, failure);
        }
    }
}
