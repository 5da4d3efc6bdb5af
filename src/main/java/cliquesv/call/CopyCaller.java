package cliquesv.call;

import cliquesv.genome.RegionSet;
import cliquesv.variant.Event;
import java.util.List;

/**
 * Makes one list of the events that reads show and the losses and gains that depth shows, and gives each its copies.
 */
public interface CopyCaller {
    /** Some regions, and both ends of each change that has one in them. Their calls decide the records there. */
    RegionSet needed(RegionSet regions);

    /**
     * The events with the changes of some regions among them. A change that a junction shows too is that junction's.
     */
    List<Event> merge(List<Event> events, RegionSet regions);

    /**
     * An event with its copies, if it is a long deletion or duplication. Unless a segment has given them, the reads do.
     */
    Event withCopies(Event event);
}
