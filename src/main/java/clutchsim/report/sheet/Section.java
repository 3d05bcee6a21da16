package clutchsim.report.sheet;

import java.util.List;

/** A titled table, which may be empty, and the sentences under it. */
public record Section(String title, Listing listing, List<String> notes) {

    public Section(String title, Listing listing) {
        this(title, listing, List.of());
    }

    public static Section ofNotes(String title, List<String> notes) {
        return new Section(title, new Listing(), notes);
    }

    public boolean isEmpty() {
        return listing.lines().isEmpty() && notes.isEmpty();
    }
}
