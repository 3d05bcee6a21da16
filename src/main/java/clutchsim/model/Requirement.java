package clutchsim.model;

/** Limits on a figure, in SI; an absent one is infinite. */
public record Requirement(Measure measure, double min, double max) {}
