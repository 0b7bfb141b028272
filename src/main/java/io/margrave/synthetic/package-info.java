/** Made-up books of any size, for trials and benchmarks. The same recipe always gives the same bytes. */
@NullMarked
package io.margrave.synthetic;

import org.jspecify.annotations.NullMarked;
