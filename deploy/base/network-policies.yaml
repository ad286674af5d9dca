# In this namespace nothing talks to anything, except as a policy below or in the overlay allows.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: closed}
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
  egress:
    - ports:
        - {protocol: UDP, port: 53}
        - {protocol: TCP, port: 53}
    # Within the namespace, the receiver's policy decides.
    - to:
        - podSelector: {}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: network-service}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: network-service}
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/component: service}
      ports: [{port: 8080}]
---
# Label the namespace of your ingress controller rangeflow.org/client=true.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: public-port}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: results-service}
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {rangeflow.org/client: "true"}
      ports: [{port: 8080}]
---
# Label the namespace of your Prometheus rangeflow.org/monitor=true.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: metrics}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {rangeflow.org/monitor: "true"}
      ports: [{port: 8080}]
