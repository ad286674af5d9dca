apiVersion: v1
kind: Service
metadata: {name: results-service}
spec:
  selector: {app.kubernetes.io/name: results-service}
  ports:
    - {name: http, port: 8080}
---
apiVersion: v1
kind: Service
metadata: {name: network-service}
spec:
  selector: {app.kubernetes.io/name: network-service}
  ports:
    - {name: http, port: 8080}
