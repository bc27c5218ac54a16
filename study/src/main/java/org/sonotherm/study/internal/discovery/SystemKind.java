package org.sonotherm.study.internal.discovery;

/** What a system is. The public enum of a found system has the same names. */
public enum SystemKind {
  PURE,
  BINARY,
  SOLUTION,
  TERNARY,
  UNKNOWN
}
