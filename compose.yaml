# Two web servers and two workers behind a TLS proxy. See docs/scaling.md.
name: fixity

x-fixity: &fixity
  build: .
  init: true
  restart: unless-stopped
  environment:
    FIXITY_URL: https://${FIXITY_DOMAIN:?Set FIXITY_DOMAIN to the name that users open}
    DATABASE_URL: postgresql://fixity:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}@postgres/fixity
    REDIS_URL: redis://redis
    FIXITY_SIGN_UP: invitation
    FIXITY_CONCURRENT_RUNS: "1"
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  web:
    <<: *fixity
    command: ["serve", "--web-only"]
    deploy: { replicas: 2 }

  worker:
    <<: *fixity
    command: ["worker"]
    deploy: { replicas: 2 }

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    environment:
      FIXITY_DOMAIN: ${FIXITY_DOMAIN}
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: fixity
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=fixity"]
      interval: 3s
      retries: 20

  # It keeps nothing: the workers give a job again to every run that has lost its own.
  redis:
    image: redis:7
    restart: unless-stopped
    command: ["redis-server", "--save", "", "--maxmemory-policy", "noeviction"]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 3s
      retries: 20

volumes:
  database:
  certificates:
