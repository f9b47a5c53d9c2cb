/** For lays of one colour each: sharing few markers between the colours. */
@NullMarked
package org.cutorder.core.search.unmixed;

import org.jspecify.annotations.NullMarked;
