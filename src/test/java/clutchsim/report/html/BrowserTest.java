package clutchsim.report.html;

import static clutchsim.testing.Runs.fill;
import static org.assertj.core.api.Assertions.assertThat;

import clutchsim.testing.Typed;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens each kind of report in headless Chromium, alone in a folder, at a desktop's and a phone's width and in print. */
@Tag("browser")
@Timeout(180)
class BrowserTest {
    /** A report has no script of its own, so a page round it does the measuring. */
    private static final String FRAME = """
            <!DOCTYPE html><iframe src="report.html" width="$1" height="800" onload="measure(this.contentDocument)"></iframe>
            <script>
            function measure(page) {
              const box = element => element.getBoundingClientRect();
              const labels = [...page.querySelectorAll('svg text')].map(box);
              const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
              document.body.textContent = JSON.stringify({
                sidewaysScroll: page.documentElement.scrollWidth - page.documentElement.clientWidth,
                verdictTop: box(page.getElementById('verdict')).top,
                charts: [...page.images].filter(image => image.naturalWidth > 0).length,
                images: page.images.length,
                labels: labels.length,
                collisions: labels.filter((a, i) => labels.slice(0, i).some(b => meet(a, b))).length,
                outside: page.querySelectorAll('script, [src]:not([src^="data:"]), [href]:not([href^="data:"], [href^="#"])').length,
                lastSection: [...page.querySelectorAll('section')].pop().id});
            }
            </script>
            """;

    @TempDir
    Path folder;

    private String chromium(String... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium will not start as root with its sandbox.
            command.add("--no-sandbox");
        }
        command.addAll(List.of(words));
        Process browser = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("page").toFile())
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(browser.waitFor())
                    .as(Files.readString(folder.resolve("log")))
                    .isZero();
        } finally {
            browser.destroyForcibly();
        }
        return Files.readString(folder.resolve("page"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run scenarios/car-hill-start.yaml",
                "run scenarios/winch-reverser.yaml",
                "sweep scenarios/bottle-conveyor.yaml",
                "compare scenarios/studies/disc-or-cone.yaml",
                "size scenarios/studies/hoist-brake-size.yaml --find brake.torque=50N.m:400N.m",
                "tolerance scenarios/studies/hoist-brake-size.yaml --vary brake.torque=125N.m:175N.m"
            })
    void aReportStandsAloneFitsTheScreenAndPrints(String command) throws IOException, InterruptedException {
        Typed typed = Typed.clutchsim(
                Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("--out", folder.resolve("out")))
                        .toArray());
        assertThat(typed.exit()).isZero();
        Path report = Files.copy(folder.resolve("out/report.html"), folder.resolve("report.html"));

        for (int width : new int[] {1280, 360}) {
            Path frame = Files.writeString(folder.resolve("frame.html"), fill(FRAME, width));
            Matcher body = Pattern.compile("<body>(\\{.*})")
                    .matcher(chromium("--dump-dom", frame.toUri().toString()));
            assertThat(body.find()).isTrue();
            JsonObject seen = JsonParser.parseString(body.group(1)).getAsJsonObject();

            for (String fault : List.of("sidewaysScroll", "collisions", "outside")) {
                assertThat(seen.get(fault).getAsInt())
                        .as("%s at %d px", fault, width)
                        .isZero();
            }
            assertThat(seen.get("verdictTop").getAsInt()).isLessThan(250);
            assertThat(seen.get("charts").getAsInt())
                    .isPositive()
                    .isEqualTo(seen.get("images").getAsInt());
            assertThat(seen.get("labels").getAsInt()).isPositive();
            assertThat(seen.get("lastSection").getAsString()).isEqualTo("inputs");
        }

        Path pdf = folder.resolve("report.pdf");
        chromium("--print-to-pdf=" + pdf, report.toUri().toString());
        assertThat(Pattern.compile("/Type /Page\\b")
                        .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                        .results()
                        .count())
                .isBetween(2L, 10L);
    }
}
