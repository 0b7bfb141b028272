/** What people read: the files that a run publishes beside its tables, explanations, notices and reconciliation. */
@NullMarked
package io.margrave.report;

import org.jspecify.annotations.NullMarked;
