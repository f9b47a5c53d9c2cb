/** A host that speaks JSON alone, and so can be linked into a small runtime with jlink. */
module org.cutorder.pipe {
    requires org.cutorder.json;
}
