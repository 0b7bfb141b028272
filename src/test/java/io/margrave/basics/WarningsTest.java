package io.margrave.basics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WarningsTest {
    @Property(seed = "5", tries = 20)
    void whatIsShownDependsNeitherOnOrderNorOnHowTheWorkWasSplit(@ForAll long seed) {
        List<Integer> numbers = IntStream.range(100, 200).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(numbers, new Random(seed));
        Warnings first = new Warnings();
        Warnings second = new Warnings();
        numbers.subList(0, 60).forEach(number -> first.add("KIND", "No. " + number));
        numbers.subList(40, 100).forEach(number -> second.add("KIND", "No. " + number));

        second.kept().forEach(warning -> first.add(warning.code(), warning.message()));

        assertThat(first.list())
                .extracting(Warnings.Warning::message)
                .hasSize(21)
                .startsWith(IntStream.range(100, 120).mapToObj(n -> "No. " + n).toArray(String[]::new))
                .last()
                .asString()
                .contains("more warnings");
    }
}
