/** Reads orders and problems, and writes plans. */
@SuppressWarnings("requires-automatic") // ZXing names its module in its manifest alone
module org.cutorder.io {
    requires transitive org.cutorder.json;
    requires static org.jspecify;
    requires com.fasterxml.jackson.databind;
    requires com.github.albfernandez.juniversalchardet;
    requires com.google.zxing;
    requires com.github.pjfanning.excelstreamingreader;
    requires org.dhatim.fastexcel;
    requires com.samskivert.jmustache;
    requires org.jsoup;
    requires org.apache.commons.csv;
    requires org.apache.poi.ooxml;

    exports org.cutorder.io;

    opens org.cutorder.io.report to
            com.samskivert.jmustache;
}
