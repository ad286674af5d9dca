# The nine-node network of Jing et al. (2018), solved to its equilibrium. With a battery of 4 there is a route in
# range for every pair on empty roads, but congestion strands about a quarter of the trips. Try
# --set classes.bev.battery=5.
name: Nine nodes
network: nine_net.tntp
demand: nine_trips.tntp
nodes: nine_node.tntp
choice: {model: logit, theta: 0.1}
paths: {k: 24} # no pair has more paths than this
classes:
  - {name: bev, battery: 4, energy_per_length: 0.174, energy_per_time: 0.116}
