package org.rangeflow.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.rangeflow.internal.IntList;
import org.rangeflow.internal.plan.Graph;

/**
 * The K shortest paths of a pair, where of two that weigh the same (to 1e-12) the smaller node sequence is preferred.
 * The paper's tables depend on this rule.
 *
 * <p>{@link LazyYen} finds the K-th weight. Only if a further path ties with it are the tied paths listed, by a
 * depth-first search in node order, since a grid can have exponentially many.
 */
public final class OrderedPaths {
    private static final double TIE = 1e-12;
    /** The depth-first search can be led astray by dead ends; after this many steps Yen's own order decides. */
    private static final int MOST_STEPS = 200_000;

    private final Graph graph;
    private final LazyYen yen;
    private final boolean[] visited;

    public OrderedPaths(Graph graph, double[] weights) {
        this.graph = graph;
        yen = new LazyYen(graph, weights);
        visited = new boolean[graph.nodes];
    }

    /** The links of each path. */
    public List<int[]> shortest(int origin, int destination, int k) {
        List<int[]> paths = new ArrayList<>();
        double[] weights = new double[k];
        yen.start(origin, destination, Double.POSITIVE_INFINITY);
        while (paths.size() < k && yen.next()) {
            weights[paths.size()] = yen.weight();
            paths.add(yen.links());
        }
        double tie = TIE * Math.max(1, weights[k - 1]);
        if (paths.size() < k || !yen.next() || yen.weight() > weights[k - 1] + tie) {
            return paths;
        }
        int lighter = 0;
        while (weights[lighter] < weights[k - 1] - tie) {
            lighter++;
        }
        double excess = weights[k - 1] - weights[0];
        List<int[]> ordered = new ArrayList<>(paths.subList(0, lighter));
        addInNodeOrder(origin, excess - tie, excess + tie, k, ordered);
        return ordered.size() == k ? ordered : paths;
    }

    private void addInNodeOrder(int origin, double leastExcess, double mostExcess, int k, List<int[]> paths) {
        ReverseTree tree = yen.tree();
        IntList links = new IntList();
        Deque<Visit> stack = new ArrayDeque<>();
        stack.push(new Visit(origin, graph.firstOut[origin], 0));
        for (int step = 0; step < MOST_STEPS && paths.size() < k && !stack.isEmpty(); step++) {
            Visit visit = stack.pop();
            visited[visit.node()] = visit.nextOut() < graph.firstOut[visit.node() + 1];
            if (!visited[visit.node()]) {
                continue;
            }
            int link = graph.out[visit.nextOut()];
            links.truncate(stack.size());
            links.add(link);
            stack.push(new Visit(visit.node(), visit.nextOut() + 1, visit.excess()));
            int head = graph.head[link];
            double excess = visit.excess() + tree.sidetrack(link);
            if (visited[head] || excess > mostExcess) {
                continue;
            }
            if (head != tree.destination()) {
                stack.push(new Visit(head, graph.firstOut[head], excess));
            } else if (excess >= leastExcess) {
                paths.add(links.toArray());
            }
        }
        stack.forEach(visit -> visited[visit.node()] = false);
    }

    private record Visit(int node, int nextOut, double excess) {}
}
