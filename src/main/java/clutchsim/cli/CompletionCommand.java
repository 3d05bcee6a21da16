package clutchsim.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash and zsh: source <(clutchsim completion)")
final class CompletionCommand extends Subcommand {

    @Override
    public Integer call() {
        out().print(AutoComplete.bash("clutchsim", Main.commandLine("")));
        return Exit.DONE;
    }
}
