package io.margrave.basics.code;

/** A kind of problem, reject or warning. Its name is what the tables and the manifest hold. */
public interface Code {
    String name();

    /** What it means in general. The message that goes with it names the value at fault, and the remedy. */
    String meaning();
}
