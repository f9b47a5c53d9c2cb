/** Styles of several fabrics, deliveries and bundles. */
@SuppressWarnings("module") // org.cutorder.json and .io are built after this module
module org.cutorder.style {
    requires transitive org.cutorder.api;
    requires static org.jspecify;
    requires org.cutorder.core;

    exports org.cutorder.style;
    exports org.cutorder.style.accounts to
            org.cutorder.room;
    exports org.cutorder.style.deliveries to
            org.cutorder.room;
    exports org.cutorder.style.replan to
            org.cutorder.room;
    exports org.cutorder.style.fabrics to
            org.cutorder.room,
            org.cutorder.json,
            org.cutorder.io;
    exports org.cutorder.style.log to
            org.cutorder.room,
            org.cutorder.json,
            org.cutorder.io;
    exports org.cutorder.style.solve to
            org.cutorder.room,
            org.cutorder.json,
            org.cutorder.io;
    exports org.cutorder.style.tickets to
            org.cutorder.json,
            org.cutorder.io;
}
