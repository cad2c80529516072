# From the top of the checkout: docker build -f docker/Dockerfile -t evenhand .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY migrations migrations
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre-jammy
RUN useradd --uid 10001 --create-home evenhand && install -d -o evenhand -g evenhand -m 700 /data
COPY --from=build /build/target/quarkus-app /opt/evenhand/lib
COPY --chmod=755 evenhand /opt/evenhand/evenhand
USER 10001
WORKDIR /data
ENV PATH=/opt/evenhand:$PATH \
    EVENHAND_DATA=/data \
    EVENHAND_HOST=0.0.0.0 \
    EVENHAND_PORT=8080 \
    JAVA_OPTS=-Xmx1g
VOLUME /data
EXPOSE 8080
# Plain bash, so that the image needs no HTTP client.
HEALTHCHECK --interval=15s --timeout=10s --start-period=60s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$EVENHAND_PORT && printf 'GET /q/health/ready HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["evenhand"]
CMD ["serve"]
