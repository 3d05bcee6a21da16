package clutchsim.cli;

import clutchsim.report.reference.Schema;
import picocli.CommandLine.Command;

@Command(description = "Print a JSON Schema of scenario files, for editors.")
final class SchemaCommand extends Subcommand {

    @Override
    public Integer call() {
        out().print(Schema.json());
        return Exit.DONE;
    }
}
