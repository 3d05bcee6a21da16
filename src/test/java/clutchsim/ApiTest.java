package clutchsim;

import static clutchsim.testing.Runs.assertClose;
import static clutchsim.testing.Runs.sample;
import static clutchsim.testing.Runs.timeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.NoSuchElementException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ApiTest {
    private final Scenario flywheels = Scenario.load(Path.of("scenarios/flywheels.yaml"));

    @Test
    void aChangeGivesANewScenarioAndLeavesTheOldOne() {
        Scenario stronger = flywheels.with("clutch.torque", "100 N.m");

        assertClose(stronger.run().metrics().get("clutch.sync_time"), 2 / 3.0);
        assertClose(flywheels.run().metrics().get("clutch.sync_time"), 4 / 3.0);
    }

    @Test
    void seriesEventsAndChartsNeedNoFiles() throws IOException {
        RunResult result = flywheels.run();

        assertThat(result.files()).isEmpty();
        assertClose(sample(result, "output.speed", 1), 50);
        assertClose(timeOf(result, "clutch", "lock"), 4 / 3.0);
        assertThat(result.metrics().unit("clutch.energy")).isEqualTo("J");
        assertThat(ImageIO.read(new ByteArrayInputStream(result.chart("speeds").png()))
                        .getWidth())
                .isEqualTo(1800);
    }

    @Test
    void aWrongNameGetsASuggestionAndNoValueIsNoNumber() {
        RunResult neverLocks = flywheels.with("duration", "1 s").run();

        assertThatThrownBy(() -> neverLocks.metrics().get("clutch.synctime")).hasMessageContaining("clutch.sync_time");
        assertThatThrownBy(() -> neverLocks.series("output.sped")).hasMessageContaining("output.speed");
        assertThatThrownBy(() -> neverLocks.metrics().get("clutch.sync_time"))
                .isInstanceOf(NoSuchElementException.class);
    }
}
