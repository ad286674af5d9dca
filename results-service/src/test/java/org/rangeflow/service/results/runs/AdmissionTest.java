package org.rangeflow.service.results.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangeflow.messaging.RunKey;
import org.rangeflow.service.results.store.Unfinished;

class AdmissionTest {
    /** Each word is a run: L large, H large and needing over half the heap, s small; with a * it is running. */
    @ParameterizedTest
    @CsvSource({
        "3, s s s s, 0 1 2",
        "3, s* s* s* s, ''",
        "3, L L L s, 0 1 3",
        "3, L* L* L s s, 3",
        "3, L* s* L s, 2",
        "3, H* H L s, 3",
        "3, s* H, 1",
        "1, L s, 0",
        "2, L* L s, 2"
    })
    void runsStartInOrderButLargeOnesLeaveAPlaceAndShareTheHeap(int places, String runs, String expected) {
        String[] words = runs.split(" ", -1);
        List<Unfinished> unfinished = IntStream.range(0, words.length)
                .mapToObj(i -> new Unfinished(
                        new RunKey(String.valueOf(i), i, "study"),
                        words[i].endsWith("*"),
                        words[i].startsWith("s") ? 3000 : 1_000_000,
                        words[i].startsWith("H") ? 60 : 1))
                .toList();

        List<Unfinished> started = new Admission(places, 100).next(unfinished);

        assertThat(started.stream().map(run -> run.key().id()).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }
}
