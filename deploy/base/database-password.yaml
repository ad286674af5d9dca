apiVersion: apps/v1
kind: Deployment
metadata: {name: services-that-store-data}
spec:
  template:
    metadata:
      labels: {rangeflow.org/database-client: "true"}
    spec:
      containers:
        - name: service
          env:
            - name: RANGEFLOW_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: rangeflow, key: database-password}
