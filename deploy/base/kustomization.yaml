# The five services. An overlay says where Kafka and PostgreSQL are; docs/operations.md shows how to create the Secret.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - deployments.yaml
  - services.yaml
  - network-policies.yaml

configMapGenerator:
  - name: rangeflow
    literals:
      - RANGEFLOW_HTTP_HOST=0.0.0.0
      - RANGEFLOW_HTTP_PORT=8080
      - RANGEFLOW_NETWORK_URL=http://network-service:8080

patches:
  - path: every-service.yaml
    target: {kind: Deployment}
  - path: database-password.yaml
    target: {kind: Deployment, name: (network|results)-service}
