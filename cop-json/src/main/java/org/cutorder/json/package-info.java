/** Problems, results, actuals and bundles as JSON: see {@link org.cutorder.json.Json}. */
@NullMarked
package org.cutorder.json;

import org.jspecify.annotations.NullMarked;
