/** The report: one HTML file that needs nothing else. All text goes through the template's escaping. */
@Internal
@NullMarked
package clutchsim.report.html;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
