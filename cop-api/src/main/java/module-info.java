/** The values and plug-in interfaces of cop. */
@SuppressWarnings("module") // the others are built after this module
module org.cutorder.api {
    requires static org.jspecify;

    exports org.cutorder.api;
    exports org.cutorder.api.internal to
            org.cutorder.core,
            org.cutorder.style,
            org.cutorder.room,
            org.cutorder.json,
            org.cutorder.store,
            org.cutorder.io;
}
