package org.cutorder.style;

/** How far a lay of a job has come. */
public enum LayStatus {
    /** It is expected to change, so do not nest it yet. */
    PROVISIONAL,
    /** Nest it and spread it. */
    FIRM,
    /** It is on the table, and no re-plan touches it. */
    ISSUED,
    /** It is a fact. */
    SPREAD
}
