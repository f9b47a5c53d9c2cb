/** Many jobs on one shelf and a few tables, with due dates. */
@SuppressWarnings("module") // org.cutorder.json and .io are built after this module
module org.cutorder.room {
    requires transitive org.cutorder.style;
    requires static org.jspecify;
    requires org.cutorder.core;

    exports org.cutorder.room;
    exports org.cutorder.room.shelf to
            org.cutorder.store;
    exports org.cutorder.room.solve to
            org.cutorder.store;
    exports org.cutorder.room.time to
            org.cutorder.io;
}
