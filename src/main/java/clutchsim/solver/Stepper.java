package clutchsim.solver;

import java.util.Arrays;
import java.util.Objects;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.AbstractODEStateInterpolator;
import org.jspecify.annotations.Nullable;

/** Hipparchus's Dormand–Prince 8(5,3) integrator, which shows each accepted step to a listener that may end it. */
final class Stepper extends DormandPrince853Integrator {

    interface Listener {

        double[] rates(double clock, double[] y);

        /** Gives whether to go on. */
        boolean stepped(double end);
    }

    private @Nullable Listener listener;
    private final double[] relativeTolerances;
    private @Nullable AbstractODEStateInterpolator step;
    private double stepEnd;

    /** The next integration starts with this step, since a stop seldom changes the time scales. */
    private double usualStep;

    Stepper(Network network) {
        super(0, 1, 1, 1);
        relativeTolerances = new double[network.size];
        Arrays.fill(relativeTolerances, network.driveline.tolerance());
        usualStep = network.driveline.duration() / 1000;
    }

    void integrate(Listener stretch, double start, double[] y, double end, double[] absoluteTolerances) {
        listener = stretch;
        double shortest = 4 * Math.ulp(Math.max(start, 1e-6 * end));
        setStepSizeControl(shortest, Double.POSITIVE_INFINITY, absoluteTolerances, relativeTolerances);
        setInitialStepSize(Math.max(usualStep, 16 * shortest));
        OrdinaryDifferentialEquation equation = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return y.length;
            }

            @Override
            public double[] computeDerivatives(double clock, double[] state) {
                return stretch.rates(clock, state);
            }
        };
        integrate(equation, new ODEState(start, y), end);
    }

    /** The state vector at a time within the step being shown. */
    void stateAt(double clock, double[] into) {
        AbstractODEStateInterpolator current = Objects.requireNonNull(step);
        ODEState state = clock == stepEnd ? current.getCurrentState() : current.getInterpolatedState(clock);
        System.arraycopy(state.getPrimaryState(), 0, into, 0, into.length);
    }

    @Override
    protected double estimateError(double[][] rates, double[] before, double[] after, double size) {
        double error = super.estimateError(rates, before, after, size);
        // A trial step far too long can overflow; that is a reason to shorten it, not to give up.
        return Double.isNaN(error) ? Double.MAX_VALUE : error;
    }

    @Override
    protected ODEStateAndDerivative acceptStep(AbstractODEStateInterpolator accepted, double end) {
        ODEStateAndDerivative reached = accepted.getCurrentState();
        boolean arrived = end - reached.getTime() <= 8 * Math.ulp(end);
        step = accepted;
        stepEnd = arrived ? end : reached.getTime();
        usualStep = arrived ? Math.max(usualStep, getStepSize()) : getStepSize();
        setIsLastStep(!Objects.requireNonNull(listener).stepped(stepEnd) || arrived);
        return reached;
    }
}
