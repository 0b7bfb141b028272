package io.margrave.market;

import java.util.List;
import java.util.Map;

/** Where the calibrated curves came from. */
public interface CalibratedCurves {
    CalibratedCurves NONE = new CalibratedCurves() {};

    /** Curve by curve, in order of node. */
    default List<CurveQuote> quotes() {
        return List.of();
    }

    /** By the name of each curve that moves with the quote: the derivative of each node's zero rate. */
    default Map<String, double[]> zeroRatesBy(CurveQuote quote) {
        return Map.of();
    }
}
