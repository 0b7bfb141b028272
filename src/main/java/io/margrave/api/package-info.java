/** Margrave as a Java library; start at {@link io.margrave.api.MargraveJob}. Nothing here prints or ends the process. */
@NullMarked
package io.margrave.api;

import org.jspecify.annotations.NullMarked;
