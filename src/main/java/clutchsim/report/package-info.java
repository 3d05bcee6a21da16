/** Results as people and programs read them: tables, JSON, charts and the report. One presentation for each command. */
@Internal
@NullMarked
package clutchsim.report;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
