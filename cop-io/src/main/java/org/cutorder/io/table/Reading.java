package org.cutorder.io.table;

import java.util.List;
import org.cutorder.api.Notice;
import org.cutorder.io.mapping.Mapping;

/**
 * What was read from a sheet, and by which mapping.
 *
 * @param roles says in words which column was read as what
 */
public record Reading<T>(T value, Mapping mapping, String roles, List<Notice> warnings) {}
