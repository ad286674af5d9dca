# One image for each service: docker build --build-arg SERVICE=loading-service .
# The first stage takes no argument, so the five images share one build.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -Dquick -Dmaven.test.skip=true package -am \
    -pl network-service,pathgen-service,loading-service,multiplier-service,results-service

FROM eclipse-temurin:17-jre
ARG SERVICE
COPY --from=build /source/${SERVICE}/target/quarkus-app /app
WORKDIR /app
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+UseG1GC", "-jar", "/app/quarkus-run.jar"]
