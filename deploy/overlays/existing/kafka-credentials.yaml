apiVersion: apps/v1
kind: Deployment
metadata: {name: services-that-use-kafka}
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: rangeflow, key: kafka-jaas-config}
