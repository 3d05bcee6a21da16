package clutchsim.solver;

import clutchsim.model.Driveline;
import clutchsim.model.Part;
import clutchsim.model.signal.Signal;
import org.hipparchus.exception.MathRuntimeException;

/** Ends a run that would otherwise go on for ever, and says which part is the cause. */
final class Budget {

    static final int MOST_EVENTS = 1_000_000;
    private static final int MOST_STOPS_AT_ONE_INSTANT = 2000;

    /** Steps times the size of the state: some tens of seconds of work. */
    private static final long MOST_WORK = 80_000_000;

    private final Network network;
    private final long mostSteps;
    private long steps;
    private int stopsHere;
    private double here;

    Budget(Network network) {
        this.network = network;
        mostSteps = Math.max(200_000, MOST_WORK / Math.max(network.size, 10));
    }

    void step(Snapshot now) {
        steps++;
        boolean hopeless = steps == mostSteps / 8 && now.clock < network.driveline.duration() / 400;
        if (hopeless || steps > mostSteps) {
            throw new SimulationException(
                    now.clock,
                    "it took " + steps + " steps to get this far, because " + quickest(now)
                            + " changes far faster than the run is long. Check its inertia, stiffness, frequency or"
                            + " time constant, or shorten the duration.");
        }
    }

    void stop(double clock, int part) {
        if (clock - here > 1e-10 * Math.max(clock, network.driveline.duration() / 1000)) {
            here = clock;
            stopsHere = 0;
        } else if (++stopsHere > MOST_STOPS_AT_ONE_INSTANT) {
            throw new SimulationException(
                    clock,
                    network.partName(part) + " chatters: it changed state " + MOST_STOPS_AT_ONE_INSTANT
                            + " times with no time passing.");
        }
    }

    /** A best guess at what sets the shortest time scale. */
    String quickest(Snapshot now) {
        Driveline driveline = network.driveline;
        String name = driveline.shafts().get(0).name();
        double shortest = Double.POSITIVE_INFINITY;
        for (Part part : driveline.parts()) {
            for (Signal signal : part.signals()) {
                double corner = signal.nextCorner(now.time);
                double span = Math.min(signal.resolution(now.time), signal.nextCorner(corner) - corner);
                if (span < shortest) {
                    shortest = span;
                    name = part.name();
                }
            }
        }
        if (shortest < 100 * now.clock / Math.max(steps, 1)) {
            return name;
        }
        try {
            return stiffest(now);
        } catch (MathRuntimeException e) {
            return "the inertias of its planetary sets";
        }
    }

    /** Nudges each speed and variable, and names the one whose own rate answers most strongly. */
    private String stiffest(Snapshot at) {
        Driveline driveline = network.driveline;
        Snapshot now = at.copy();
        int[] locked = Network.select(network.contacts, link -> now.mode.status[link] == Status.LOCKED);
        Dynamics dynamics = new Dynamics(network, now.mode, new Constraints(network, locked, now.time));
        double[] rates = new double[network.size];
        double[] nudged = new double[network.size];
        dynamics.rates(now, rates);
        String name = driveline.shafts().get(0).name();
        double strongest = 0;
        for (int index = 0; index < 2 * network.shafts + network.variables.length; index++) {
            double nudge = 1e-7 * (Math.abs(at.y[index]) + 1e-3);
            now.y[index] += nudge;
            dynamics.rates(now, nudged);
            now.y[index] = at.y[index];
            double answer = Math.abs(nudged[index] - rates[index]) / nudge;
            for (int shaft = 0; index >= 2 * network.shafts && shaft < network.shafts; shaft++) {
                // A spring answers through the speeds: the root of that is its frequency.
                answer = Math.max(answer, Math.sqrt(Math.abs(nudged[shaft] - rates[shaft]) / nudge));
            }
            if (answer > strongest) {
                strongest = answer;
                name = index < 2 * network.shafts
                        ? driveline.shafts().get(index % network.shafts).name()
                        : network.partName(driveline
                                .variables()
                                .get(index - 2 * network.shafts)
                                .part());
            }
        }
        return name;
    }
}
