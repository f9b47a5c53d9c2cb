package org.cutorder.io.table;

import java.util.List;
import org.cutorder.api.Notice;
import org.cutorder.io.mapping.Mapping;

/** What was read from a sheet, and by which mapping. */
public record Reading<T>(T value, Mapping mapping, List<Notice> warnings) {}
