/** Findings, approvals, and why an exposure moved; start reading at {@code Controls}. Internal: not a Java API. */
@NullMarked
package io.margrave.control;

import org.jspecify.annotations.NullMarked;
