/** Files for other programs: Excel, an ISO 20022 gateway, Prometheus. */
@NullMarked
package io.margrave.report.feed;

import org.jspecify.annotations.NullMarked;
