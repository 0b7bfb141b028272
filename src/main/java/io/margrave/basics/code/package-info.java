/** The stable names of problems, rejects and warnings, by subject. docs/codes.md is made from them. */
@NullMarked
package io.margrave.basics.code;

import org.jspecify.annotations.NullMarked;
