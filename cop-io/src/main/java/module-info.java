/** Reads orders and problems, and writes plans. */
module org.cutorder.io {
    requires transitive org.cutorder.api;
    requires static org.jspecify;
    requires com.fasterxml.jackson.databind;
    requires org.apache.commons.csv;
    requires org.apache.poi.ooxml;

    exports org.cutorder.io;
}
