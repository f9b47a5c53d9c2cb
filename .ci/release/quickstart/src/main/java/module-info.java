/** The README's example, which runs on the module path and on the class path. */
module org.cutorder.quickstart {
    requires org.cutorder.core;
}
