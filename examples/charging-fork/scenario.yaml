# Small enough to solve by hand. Three roads join two towns, and a battery of 20 finishes none of them.
# The fastest has no charger and stays empty. The other two need 24, so drivers take 4 at their station:
# 80 + 5 + 4 / 1 = 89 minutes by node 3, and 80 + 5 + 4 / 0.25 = 101 by node 4.
# Logit sends 1 / (1 + exp(-0.1 * 12)) = 76.85% of the trips by node 3.
name: Charging fork
network: fork_net.tntp
demand: fork_trips.tntp
nodes: fork_node.tntp
stations: fork_stations.csv
choice: {model: logit, theta: 0.1}
classes:
  - {name: bev, battery: 20, energy_per_length: 0.2}
