network: net.tntp
demand: trips.csv
stations:
  - {node: 2, power: 1, stop_time: 4, capacity: 20}
choice: {model: logit, theta: 0.2}
classes:
  - {name: petrol, share: 0.4}
  - {name: bev, share: 0.6, pce: 1.1, battery: 5.8, energy_per_length: 0.2, energy_per_time: 0.08}
