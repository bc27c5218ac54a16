package org.sonotherm.study;

import java.util.List;
import java.util.Map;

/**
 * What {@link Request#discover} found in some files.
 *
 * @param systems those that have speeds of sound, in the files' order
 * @param unused the files, sheets and tables that no system takes, each with the reason
 */
public record Discovery(List<FoundSystem> systems, Map<String, String> unused) {}
