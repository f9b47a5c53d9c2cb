/** The planner, the evaluator and the pure-Java searches. */
@SuppressWarnings("module") // org.cutorder.algorithms, .style and .room are built after this module
module org.cutorder.core {
    requires transitive org.cutorder.api;
    requires static org.jspecify;
    requires org.slf4j;

    exports org.cutorder.core;
    exports org.cutorder.core.floor to
            org.cutorder.style,
            org.cutorder.room;
    exports org.cutorder.core.model to
            org.cutorder.style,
            org.cutorder.room;
    exports org.cutorder.core.random to
            org.cutorder.room;
    exports org.cutorder.core.remedies to
            org.cutorder.style;
    exports org.cutorder.core.rolls to
            org.cutorder.style,
            org.cutorder.room;
    exports org.cutorder.core.rules to
            org.cutorder.style,
            org.cutorder.room;
    exports org.cutorder.core.scope to
            org.cutorder.style,
            org.cutorder.room;
    exports org.cutorder.core.search.lays to
            org.cutorder.style;
    exports org.cutorder.core.search.portfolio to
            org.cutorder.room;
    exports org.cutorder.core.search.rolls to
            org.cutorder.room;
    exports org.cutorder.core.solve to
            org.cutorder.style,
            org.cutorder.room;
    exports org.cutorder.core.archive to
            org.cutorder.algorithms;
    exports org.cutorder.core.evolution to
            org.cutorder.algorithms;
}
