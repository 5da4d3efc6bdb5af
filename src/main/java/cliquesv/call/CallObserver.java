package cliquesv.call;

/** Sees each window and each graph as it is weighed, on any thread. */
public interface CallObserver {
    CallObserver NONE = new CallObserver() {};

    default void window(ScoredWindow weighed) {}

    default void graph(Neighbourhood neighbourhood, ScoredGraph weighed) {}
}
