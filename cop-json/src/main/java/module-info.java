/** Problems, results, actuals and bundles as JSON. */
@SuppressWarnings("module") // org.cutorder.io is built after this module
module org.cutorder.json {
    requires transitive org.cutorder.room;
    requires static org.jspecify;
    requires com.fasterxml.jackson.databind;
    requires com.networknt.schema;

    uses org.cutorder.api.CostModel;
    uses org.cutorder.api.HouseRule;
    uses org.cutorder.api.LengthEstimator;

    exports org.cutorder.json;
    exports org.cutorder.json.codec to
            org.cutorder.io,
            org.cutorder.store;
    exports org.cutorder.json.input to
            org.cutorder.io;
    exports org.cutorder.json.view to
            org.cutorder.io;
}
