/** Requests for partitions, over RabbitMQ. A local run loads none of it. Internal: not a Java API. */
@NullMarked
package io.margrave.batch.cluster;

import org.jspecify.annotations.NullMarked;
