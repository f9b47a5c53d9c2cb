/** The values and plug-in interfaces of cop. */
module org.cutorder.api {
    requires static org.jspecify;

    exports org.cutorder.api;
}
