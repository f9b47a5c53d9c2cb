/** Styles of several fabrics, deliveries and bundles. */
@SuppressWarnings("module") // org.cutorder.io is built after this module
module org.cutorder.style {
    requires transitive org.cutorder.api;
    requires static org.jspecify;
    requires org.cutorder.core;

    exports org.cutorder.style;
    exports org.cutorder.style.ledger to
            org.cutorder.io;
}
