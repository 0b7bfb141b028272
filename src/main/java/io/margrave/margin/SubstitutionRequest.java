package io.margrave.margin;

import io.margrave.basics.Party;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A Margin Provider's wish to exchange Margin that the holder has (MA 3).
 *
 * @param newQuantity absent for the least that is worth as much as the old
 * @param consent whether the holder has agreed, which matters only where its consent is needed
 */
public record SubstitutionRequest(
        Party holder,
        Asset oldAsset,
        BigDecimal oldQuantity,
        Asset newAsset,
        @Nullable BigDecimal newQuantity,
        boolean consent,
        Origin origin) {}
