package io.margrave.market;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A quote from which a curve was calibrated.
 *
 * @param curve all its names, as in {@code CZK|CZK-CZEONIA}
 * @param label the instrument and its tenor, such as {@code OIS 5Y}; no two quotes of a curve share one
 * @param node the date of the node that it sets
 * @param quote a fraction; forward points are in the pair's counter currency
 */
public record CurveQuote(String curve, String label, LocalDate node, BigDecimal quote) {}
