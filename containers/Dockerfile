# From the root of the repository:  docker build -f containers/Dockerfile -t cliquesv:1.3.0 .
# Both base images must be Debian 12, or like it.
ARG BUILD_IMAGE=debian:bookworm-slim
ARG RUNTIME_IMAGE=debian:bookworm-slim

FROM ${BUILD_IMAGE} AS build
RUN mkdir -p /usr/share/man/man1 \
 && apt-get update -qq \
 && apt-get install -y -qq --no-install-recommends openjdk-17-jdk-headless ca-certificates curl unzip
WORKDIR /source
COPY . .
RUN ./mvnw -B -q -Dmaven.test.skip=true package && containers/install target/cliquesv-*.tar.gz

FROM ${RUNTIME_IMAGE}
# Nextflow needs ps and bash in every image.
RUN command -v ps || (apt-get update -qq && apt-get install -y -qq --no-install-recommends procps && rm -rf /var/lib/apt/lists/*)
COPY --from=build /opt/cliquesv /opt/cliquesv
RUN ln -s /opt/cliquesv/bin/cliquesv /usr/local/bin/cliquesv
CMD ["cliquesv", "--help"]
