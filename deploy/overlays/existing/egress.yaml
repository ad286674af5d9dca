# Add a `to` with an ipBlock or a namespaceSelector to narrow these to your servers.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: to-kafka}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 9093}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: to-postgres}
spec:
  podSelector:
    matchLabels: {rangeflow.org/database-client: "true"}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 5432}]
