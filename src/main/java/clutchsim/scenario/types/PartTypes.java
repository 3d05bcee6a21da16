package clutchsim.scenario.types;

import clutchsim.model.Role;
import clutchsim.scenario.keys.Key;
import clutchsim.scenario.keys.Kind;
import clutchsim.scenario.keys.Kinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Every type of part, by the section of the scenario that it goes in. */
public final class PartTypes {

    static final Key<Integer> SHAFT = Keys.shaft("shaft", "The shaft that it is on");
    static final Key<Integer> FROM = Keys.shaft("from", "The driving shaft");
    static final Key<Integer> TO = Keys.shaft("to", "The driven shaft");

    private static final Map<Role, Kinds<Blueprint>> BY_ROLE = new ConcurrentHashMap<>();

    private PartTypes() {}

    /** A section's declarations are made when first asked for, which shortens the start of a small run. */
    public static Kinds<Blueprint> of(Role role) {
        return BY_ROLE.computeIfAbsent(role, PartTypes::declare);
    }

    private static Kinds<Blueprint> declare(Role role) {
        String noun = role.noun();
        return switch (role) {
            case MOTOR -> new Kinds<>(noun, List.of(SHAFT), MotorTypes.all());
            case LOAD -> new Kinds<>(noun, List.of(SHAFT), LoadTypes.all());
            case ACTUATOR -> new Kinds<>(noun, List.of(), ActuatorTypes.all());
            case TRANSMISSION -> new Kinds<>(noun, List.of(), TransmissionTypes.all());
            case CLUTCH -> new Kinds<>(noun, List.of(FROM, TO), clutchesOrBrakes(true));
            case BRAKE -> new Kinds<>(noun, List.of(SHAFT), clutchesOrBrakes(false));
        };
    }

    private static List<Kind<Blueprint>> clutchesOrBrakes(boolean clutches) {
        List<Kind<Blueprint>> all = new ArrayList<>(RatedTypes.all());
        all.addAll(RubbingTypes.all());
        all.addAll(CouplingTypes.all(clutches));
        return all;
    }
}
