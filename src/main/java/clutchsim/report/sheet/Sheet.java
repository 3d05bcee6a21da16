package clutchsim.report.sheet;

import java.util.List;

/**
 * The answer of a command, which the terminal shows and the report opens with.
 *
 * @param verdict a few words that follow the title
 * @param lead the answer, in sentences
 */
public record Sheet(String title, Tone tone, String verdict, List<String> lead, List<Section> sections) {}
