package org.cutorder.store;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A test that runs on SQLite, and on PostgreSQL if there is one. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@MethodSource("org.cutorder.store.Shop#kinds")
@interface EachDatabase {}
