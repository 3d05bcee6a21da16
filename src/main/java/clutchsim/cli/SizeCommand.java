package clutchsim.cli;

import clutchsim.Scenario;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find the smallest value that meets every requirement.")
final class SizeCommand extends StudyCommand {

    @Parameters(paramLabel = "FILE", description = "A scenario with requirements.")
    Path file = Path.of("");

    @Option(
            names = "--find",
            required = true,
            paramLabel = "PATH=LOW:HIGH",
            description = "The key and its range, as in clutch.force=200N:800N.")
    String range = "";

    @Option(names = "--largest", description = "Find the largest instead.")
    boolean largest;

    @Override
    public Integer call() {
        Scenario scenario = load(file);
        return perform(
                scenario,
                settings -> largest ? scenario.largest(range, settings) : scenario.smallest(range, settings),
                result -> result.value().isPresent());
    }
}
