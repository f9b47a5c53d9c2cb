package org.cutorder.api;

/**
 * What a plan remembers of the job that it belongs to. It is opaque: {@code cop-style} makes it, and reads it for you.
 */
public interface JobState {}
