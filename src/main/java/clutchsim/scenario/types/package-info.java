/** The one declaration of every type of part, which feeds the reader, the messages, the schema and the reference. */
@Internal
@NullMarked
package clutchsim.scenario.types;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
