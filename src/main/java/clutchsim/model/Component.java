package clutchsim.model;

/** A kind of part with its data: it knows which links, variables and switches make it up. */
@FunctionalInterface
public interface Component {

    void assemble(PartBuilder part);
}
