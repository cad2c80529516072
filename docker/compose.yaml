# Evenhand, PostgreSQL, and Caddy for TLS. Copy env.example to .env, fill it in, then: docker compose up -d
# The project is named in .env and not here, so that an installation from before that keeps its volumes.
services:
  evenhand:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    # Otherwise "up" keeps running the old image after an upgrade.
    pull_policy: build
    restart: unless-stopped
    init: true
    stop_grace_period: 30s
    env_file: .env
    environment:
      EVENHAND_PUBLIC_URL: https://${EVENHAND_DOMAIN:?Set EVENHAND_DOMAIN in .env}
      EVENHAND_BEHIND_PROXY: "true"
      EVENHAND_DB_URL: jdbc:postgresql://database:5432/evenhand
      EVENHAND_DB_USER: evenhand
      EVENHAND_DB_PASSWORD: ${EVENHAND_DB_PASSWORD:?Set EVENHAND_DB_PASSWORD in .env}
    networks: [front, back]
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    restart: unless-stopped
    # The detail and the statement of an error may hold points.
    command: postgres -c log_error_verbosity=terse -c log_min_error_statement=panic
    environment:
      POSTGRES_DB: evenhand
      POSTGRES_USER: evenhand
      POSTGRES_PASSWORD: ${EVENHAND_DB_PASSWORD:?Set EVENHAND_DB_PASSWORD in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "evenhand"]
      interval: 5s
      retries: 12
    networks: [back]
    volumes:
      - database:/var/lib/postgresql/data

  proxy:
    image: caddy:2
    restart: unless-stopped
    environment:
      EVENHAND_DOMAIN: ${EVENHAND_DOMAIN:?Set EVENHAND_DOMAIN in .env}
    ports:
      - "80:80"
      - "443:443"
    networks: [front]
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on: [evenhand]

networks:
  front:
    # Without it, Docker relays every IPv6 visitor from one address, and they all share one rate limit.
    enable_ipv6: true
  back:
    internal: true

volumes:
  database:
  certificates:
