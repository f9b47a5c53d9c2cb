/** What a job remembers beside its lays: numbers, facts, changes and tickets. */
@NullMarked
package org.cutorder.style.ledger;

import org.jspecify.annotations.NullMarked;
