package clutchsim.cli;

import clutchsim.report.reference.PartsPage;
import clutchsim.report.reference.PartsText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List the types of part, or the keys of one.")
final class PartsCommand extends Subcommand {

    @Parameters(
            paramLabel = "TYPE",
            arity = "0..1",
            description = "A type, such as disc, or a section, such as motors.")
    @Nullable
    String type;

    @Option(names = "--markdown", description = "Print the whole reference page.")
    boolean markdown;

    @Override
    public Integer call() {
        out().print(markdown ? PartsPage.markdown() : type == null ? PartsText.overview() : PartsText.of(type));
        return Exit.DONE;
    }
}
