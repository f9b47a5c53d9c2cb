package org.cutorder.store;

/**
 * The database has failed: it cannot be reached, its disk is full, or it is locked for too long. A change is then
 * either saved whole or not at all. Send a report again, since one that was saved changes nothing the second time.
 */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    StoreException(Exception cause) {
        super(
                "the store failed (" + String.valueOf(cause.getMessage()).strip()
                        + "); check the database, your login and the disk, and then repeat this. A report that was saved is not entered twice",
                cause);
    }
}
