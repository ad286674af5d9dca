# The same network under the paper's own algorithm and stopping rule. docs/paper.md has the settings for each table.
#
# The paper's sensitivity study, battery by demand by theta:
#   ./rangeflow sweep examples/nine-node/paper.yaml --out out/sensitivity \
#       --vary classes.bev.battery=2,4,6,7 --vary demand_scale=1,2 --vary choice.theta=0.1,0.5,1
name: Nine nodes, the paper's algorithm
network: nine_net.tntp
demand: nine_trips.tntp
nodes: nine_node.tntp
choice: {model: logit, theta: 0.1}
paths: {k: 6}
classes:
  - {name: bev, battery: 4, energy_per_length: 0.174, energy_per_time: 0.116}
method: gradient-projection
stop: {tolerance: 0.01, max_iterations: 20000}
