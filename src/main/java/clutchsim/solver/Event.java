package clutchsim.solver;

import clutchsim.model.EventKind;

/** Something that happened to the part with that index, at a time in seconds. */
public record Event(double time, int part, EventKind kind) {}
