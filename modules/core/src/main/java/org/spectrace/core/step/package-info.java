/**
 * What a module implements to add a filter, transform or attribute.
 *
 * <p>A step is a stateless service, registered with {@code @ServiceProvider(service = Step.class)}.
 * The engine has it plan once for an input, then asks the plan for one worker per thread. Traces
 * reach a worker in arrays as long as the whole trace and indexed by sample; only the span asked
 * for, widened by the plan's reach, holds data. A worker sets every sample of the span in each
 * output, and the value at a sample must not depend on the span or on earlier calls.
 */
@NullMarked
package org.spectrace.core.step;

import org.jspecify.annotations.NullMarked;
