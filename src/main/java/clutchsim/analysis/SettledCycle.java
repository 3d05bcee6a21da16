package clutchsim.analysis;

import clutchsim.model.Definition;
import clutchsim.model.Driveline;
import clutchsim.model.Lining;
import clutchsim.solver.Outcome;
import clutchsim.solver.Simulation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The duty cycle once it has settled: the run is repeated, from hotter starts, until each part cools back to the
 * temperature that it started from. Without fade the first correction is exact.
 */
final class SettledCycle {

    private static final int MOST_RUNS = 200;

    private final Driveline driveline;
    private final double period;
    private final double[] variables;
    private final double[] peak;
    /** By part: the rise above ambient at the start of the previous run, and by how much that cycle added to it. */
    private final double[] lastRise;

    private final double[] lastGain;
    private Outcome outcome;

    SettledCycle(Definition definition, Outcome cold) {
        driveline = definition.driveline();
        period = 3600 / definition.cyclesPerHour();
        variables = driveline.initialVariables();
        int parts = driveline.parts().size();
        peak = new double[parts];
        lastRise = new double[parts];
        lastGain = new double[parts];
        outcome = cold;
        correctStarts();
        int runs = 0;
        do {
            repeat();
        } while (correctStarts() && ++runs < MOST_RUNS);
        for (int part = 0; part < parts; part++) {
            Lining.Heat heat = heat(part);
            if (runs == MOST_RUNS
                    || (heat != null && heat.cooling() == 0 && outcome.last().energy(part) > 0)) {
                peak[part] = Double.NaN;
            }
        }
    }

    private Lining.@Nullable Heat heat(int part) {
        return driveline.parts().get(part).lining().heat();
    }

    private void repeat() {
        Peaks peaks = new Peaks(driveline.tolerance());
        Map<Integer, DoubleSupplier> temperatures = new HashMap<>();
        for (int part = 0; part < peak.length; part++) {
            Lining.Heat heat = heat(part);
            if (heat != null) {
                temperatures.put(part, peaks.follow(now -> now.variable(heat.slot())));
            }
        }
        outcome = Simulation.run(driveline, variables, peaks);
        EnergyBalance.of(driveline, outcome).require(driveline.tolerance());
        temperatures.forEach((part, highest) -> peak[part] = highest.getAsDouble());
    }

    /** Gives whether any start moved by enough to matter. */
    private boolean correctStarts() {
        boolean moved = false;
        for (int part = 0; part < peak.length; part++) {
            Lining.Heat heat = heat(part);
            if (heat == null || heat.cooling() == 0) {
                continue;
            }
            double rate = heat.cooling() / heat.capacity();
            double rise = variables[heat.slot()] - driveline.ambient();
            double atEnd = outcome.last().variable(heat.slot()) - driveline.ambient();
            double gain = atEnd * Math.exp(-rate * Math.max(0, period - driveline.duration())) - rise;
            double slope = -Math.expm1(-rate * period);
            double resolved = Math.max(1e-7, 100 * driveline.tolerance()) * (Math.abs(rise) + 1);
            boolean withinNoise = Math.abs(gain) <= 1e-13 * (Math.abs(rise) + Math.abs(driveline.ambient()));
            if (rise != lastRise[part]) {
                // Where fade cuts the heat, the plain correction would overshoot. Where it adds heat, coming from
                // below finds the first settled state, which is the one that is reached.
                slope = Math.max(slope, (lastGain[part] - gain) / (rise - lastRise[part]));
            }
            if (Math.abs(gain / slope) > resolved && !withinNoise) {
                lastRise[part] = rise;
                lastGain[part] = gain;
                variables[heat.slot()] += gain / slope;
                moved = true;
            }
        }
        return moved;
    }

    /** In °C; NaN for a part that does not settle. */
    double peakTemperature(int part) {
        return peak[part];
    }

    boolean locks(int part) {
        return PartHistory.byPart(driveline, outcome).get(part).firstLocked() != null;
    }
}
