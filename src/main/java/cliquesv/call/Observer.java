package cliquesv.call;

/** Sees each window and each graph as it is weighed, on any thread. */
public interface Observer {
    Observer NONE = new Observer() {};

    default void window(WeighedLocus weighed) {}

    default void graph(Neighbourhood neighbourhood, WeighedGraph weighed) {}
}
