package io.margrave.margin;

import io.margrave.basics.Refusal;
import io.margrave.basics.Reject;

/** Where a row came from, so that it can still be blamed when its price or rate turns out to be missing. */
public record Origin(String file, long line) {

    public Reject reject(Refusal refusal, String agreementId) {
        return new Reject(refusal.at(file, line), null, agreementId);
    }

    @Override
    public String toString() {
        return file + ", line " + line;
    }
}
