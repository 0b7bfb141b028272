package io.margrave.margin;

/** Who calculates the Net Exposure (MA 1(2)). Failing a designation, each party does. */
public enum ValuationAgent {
    US,
    THEM,
    BOTH
}
