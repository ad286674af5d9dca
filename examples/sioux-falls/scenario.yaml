# Sioux Falls: 24 nodes, 76 links and 528 pairs. Its files are not bundled. Download SiouxFalls_net.tntp,
# SiouxFalls_trips.tntp and SiouxFalls_node.tntp into this folder from
#   https://github.com/bstabler/TransportationNetworks/tree/master/SiouxFalls
# They are for academic research, with credit to the Transportation Networks for Research Core Team.
name: Sioux Falls
network: SiouxFalls_net.tntp
demand: SiouxFalls_trips.tntp
nodes: SiouxFalls_node.tntp
choice: {model: logit, theta: 0.2}
classes:
  - {name: bev, battery: 7, energy_per_length: 0.174, energy_per_time: 0.116}
