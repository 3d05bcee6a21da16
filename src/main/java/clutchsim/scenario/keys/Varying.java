package clutchsim.scenario.keys;

import clutchsim.input.Node;
import clutchsim.model.signal.Constant;
import clutchsim.model.signal.Signal;
import clutchsim.units.Dimension;
import clutchsim.units.Display;
import org.jspecify.annotations.Nullable;

/** A constant, or a signal: a block with a {@code type}. */
public record Varying(Amount constant) implements Form<Signal> {

    public Varying(Dimension dimension) {
        this(new Amount(dimension, Range.ANY));
    }

    public Kinds<Signal> signals() {
        return SignalKinds.of(constant.dimension());
    }

    @Override
    public @Nullable Signal read(Node node, Place place, Reading reading) {
        if (node instanceof Node.Sequence) {
            refuseShape(node, place, reading);
            return null;
        }
        if (!(node instanceof Node.Mapping mapping)) {
            Double value = constant.read(node, place, reading);
            return value == null ? null : new Constant(value);
        }
        Kinds.Typed<Signal> typed = signals().read(mapping, place, reading);
        Signal signal = typed == null ? null : typed.make();
        if (signal == null
                || (constant.range().contains(signal.lowest())
                        && constant.range().contains(signal.highest()))) {
            return signal;
        }
        Dimension dimension = constant.dimension();
        reading.refuse(
                node.where(),
                place + " goes between " + Display.format(signal.lowest(), dimension) + " and "
                        + Display.format(signal.highest(), dimension) + ", but must stay "
                        + constant.range().describe(dimension) + ". A signal's from and offset are 0 unless given.");
        return null;
    }

    @Override
    public @Nullable KeySet inside(Node node) {
        return signals().keysOf(node);
    }

    @Override
    public String describe() {
        return constant.describe() + "; or a signal";
    }

    @Override
    public String example() {
        return constant.example();
    }
}
