package clutchsim.report.chart;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes an indexed PNG that states its print size. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int PIXELS_PER_METRE = 10_000;
    private static final byte BIT_DEPTH = 8;
    private static final byte INDEXED_COLOUR = 3;
    private static final byte IN_METRES = 1;

    private Png() {}

    static byte[] encode(BufferedImage image) {
        int width = image.getWidth();
        Palette palette = new Palette(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(image.getHeight())
                        .put(BIT_DEPTH)
                        .put(INDEXED_COLOUR)
                        .array());
        chunk(
                out,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(PIXELS_PER_METRE)
                        .putInt(PIXELS_PER_METRE)
                        .put(IN_METRES)
                        .array());
        chunk(out, "PLTE", palette.entries());
        chunk(out, "IDAT", deflate(palette.scanlines()));
        chunk(out, "IEND", new byte[0]);
        return out.toByteArray();
    }

    private static byte[] deflate(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new AssertionError("Writing to memory does not fail", e);
        }
        return packed.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(US_ASCII))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        out.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
