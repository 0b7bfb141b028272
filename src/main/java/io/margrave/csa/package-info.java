/** The call under an ISDA Credit Support Annex. Paragraphs are those of the 1995 form under English law. */
@NullMarked
package io.margrave.csa;

import org.jspecify.annotations.NullMarked;
