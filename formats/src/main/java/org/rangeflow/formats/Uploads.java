package org.rangeflow.formats;

import java.util.List;

/** Checks files that come before their scenario. It refuses only what no scenario could mend. */
public final class Uploads {
    private Uploads() {}

    /** What a network's files hold. */
    public record NetworkFacts(String format, int nodes, int links, List<String> warnings) {}

    /** What a demand file holds. */
    public record DemandFacts(String format, int pairs, double trips, List<String> warnings) {}

    public static NetworkFacts checkNetwork(List<InputFile> network, List<InputFile> nodes) {
        throw new UnsupportedOperationException();
    }

    public static DemandFacts checkDemand(List<InputFile> network, InputFile demand) {
        throw new UnsupportedOperationException();
    }
}
