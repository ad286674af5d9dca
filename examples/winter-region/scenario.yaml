# A made-up region, written by: rangeflow generate --zones 100 --seed 2 --pairs 2500 --stations 10
name: Winter region
network: network.tntp
nodes: nodes.tntp
demand: trips.csv
units: {length: km, time: min}
choice: {model: logit, theta: 0.3}
paths: {k: 4}
# A freezing evening: heaters are on, and most cars have driven once already since they were charged.
classes:
  - name: petrol
    share: 0.55
  - name: bev
    share: 0.25
    battery: 73 kWh
    start_charge: 50%
    reserve: 10%
    charge_to: 80%
    energy_per_length: 21 kWh/100km
    energy_per_time: 3 kW
  - name: small-bev
    share: 0.2
    battery: 40 kWh
    start_charge: 50%
    reserve: 10%
    charge_to: 80%
    energy_per_length: 18 kWh/100km
    energy_per_time: 2.5 kW
