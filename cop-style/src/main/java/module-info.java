/** Styles of several fabrics, deliveries and bundles. */
module org.cutorder.style {
    requires transitive org.cutorder.api;
    requires static org.jspecify;
    requires org.cutorder.core;

    exports org.cutorder.style;
}
