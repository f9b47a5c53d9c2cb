/** Where a job's fabric has gone, and what it leaves. */
@NullMarked
package org.cutorder.style.accounts;

import org.jspecify.annotations.NullMarked;
