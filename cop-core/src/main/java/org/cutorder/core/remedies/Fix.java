package org.cutorder.core.remedies;

import org.cutorder.api.CutPlan;
import org.cutorder.api.Notice;
import org.cutorder.api.Remedy;

/**
 * A remedy that has been tried.
 *
 * @param witness a valid plan of the problem with the remedy applied
 */
public record Fix(Remedy remedy, Notice notice, CutPlan witness) {}
