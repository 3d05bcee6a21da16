package clutchsim.report.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hidden list of a folder's own outputs: a version line, then kind, size, CRC32C and name, tab-separated. */
final class Manifest {
    static final String NAME = ".clutchsim-outputs";

    private static final String SIGNATURE = "clutchsim outputs, format ";
    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 1 << 22;
    private static final Pattern LINE = Pattern.compile("([^\t]+)\t(\\d{1,18})\t([0-9a-f]{1,8})\t(.+)");

    private Manifest() {}

    /** A damaged line, or one whose name could lead out of the folder, claims nothing. */
    static List<OwnedFile> read(Path manifest) throws IOException {
        if (!Files.isRegularFile(manifest, NOFOLLOW_LINKS)) {
            return List.of();
        }
        List<String> lines;
        try (InputStream in = Files.newInputStream(manifest)) {
            lines = new String(in.readNBytes(MAX_BYTES), UTF_8).lines().toList();
        }
        if (lines.isEmpty() || !lines.get(0).startsWith(SIGNATURE)) {
            return List.of();
        }
        if (!lines.get(0).equals(SIGNATURE + FORMAT)) {
            throw new OutputException(manifest + " was written by a newer clutchsim."
                    + " Use that version, or choose another folder with --out.");
        }
        Map<String, OwnedFile> files = new LinkedHashMap<>();
        for (String line : lines) {
            Matcher fields = LINE.matcher(line);
            if (fields.matches() && FileNames.isSafe(fields.group(4)) && canSpell(manifest, fields.group(4))) {
                String name = fields.group(4);
                long size = Long.parseLong(fields.group(2));
                files.put(name, new OwnedFile(fields.group(1), name, size, Long.parseLong(fields.group(3), 16)));
            }
        }
        return List.copyOf(files.values());
    }

    static void write(Path manifest, List<OwnedFile> files) throws IOException {
        StringBuilder text = new StringBuilder(SIGNATURE).append(FORMAT).append('\n');
        for (OwnedFile file : files) {
            String size = Long.toString(file.size());
            text.append(String.join("\t", file.kind(), size, Long.toHexString(file.checksum()), file.name()));
            text.append('\n');
        }
        Files.writeString(manifest, text);
    }

    /** Under an ASCII locale Java cannot name a file with an accent. */
    static boolean canSpell(Path anyPath, String name) {
        try {
            return anyPath.getFileSystem().getPath(name).getNameCount() == 1;
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
