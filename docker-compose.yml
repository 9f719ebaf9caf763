# Needs POSTGRES_PASSWORD, and an API key before the first start. See docs/deployment.md.
x-wavetail: &wavetail
  build: .
  restart: unless-stopped
  init: true
  # For variables that are not Wavetail's own, such as PGSSLMODE and SSL_CERT_FILE.
  env_file:
    - path: .env
      required: false
  environment:
    WAVETAIL_DATABASE_URL: ${WAVETAIL_DATABASE_URL:-postgresql://wavetail@postgres:5432/wavetail}
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    WAVETAIL_BROKER_URL: ${WAVETAIL_BROKER_URL:-redis://redis:6379/0}
    WAVETAIL_HEALTH_FILE: ${WAVETAIL_HEALTH_FILE:-/tmp/wavetail-alive}
    WAVETAIL_DATA_DIR: ${WAVETAIL_DATA_DIR:-/data}
    WAVETAIL_WORKERS: ${WAVETAIL_WORKERS:-2}
    WAVETAIL_FEED_HOSTS: ${WAVETAIL_FEED_HOSTS:-}
    WAVETAIL_CORS_ORIGINS: ${WAVETAIL_CORS_ORIGINS:-}
    WAVETAIL_LEASE_SECONDS: ${WAVETAIL_LEASE_SECONDS:-}
    WAVETAIL_JOB_SECONDS: ${WAVETAIL_JOB_SECONDS:-}
    WAVETAIL_KEEP_JOBS_DAYS: ${WAVETAIL_KEEP_JOBS_DAYS:-}
    WAVETAIL_REQUESTS_PER_MINUTE: ${WAVETAIL_REQUESTS_PER_MINUTE:-}
    WAVETAIL_MAX_QUEUED_JOBS: ${WAVETAIL_MAX_QUEUED_JOBS:-}
    WAVETAIL_LOG_LEVEL: ${WAVETAIL_LOG_LEVEL:-}
    WAVETAIL_LOG_FORMAT: ${WAVETAIL_LOG_FORMAT:-}
    WAVETAIL_FEED_TIMEOUT_SECONDS: ${WAVETAIL_FEED_TIMEOUT_SECONDS:-}
    WAVETAIL_FEED_MAX_BYTES: ${WAVETAIL_FEED_MAX_BYTES:-}
    WAVETAIL_FEED_RETRY_SECONDS: ${WAVETAIL_FEED_RETRY_SECONDS:-}
    WAVETAIL_FEED_PROXY: ${WAVETAIL_FEED_PROXY:-}
    WAVETAIL_FEED_NO_PROXY: ${WAVETAIL_FEED_NO_PROXY:-}
    WAVETAIL_ROOT_PATH: ${WAVETAIL_ROOT_PATH:-}
    WAVETAIL_OIDC_ISSUER: ${WAVETAIL_OIDC_ISSUER:-}
    WAVETAIL_OIDC_AUDIENCE: ${WAVETAIL_OIDC_AUDIENCE:-}
    WAVETAIL_OIDC_JWKS_URL: ${WAVETAIL_OIDC_JWKS_URL:-}
    WAVETAIL_OIDC_NAME_CLAIM: ${WAVETAIL_OIDC_NAME_CLAIM:-}
    WAVETAIL_OIDC_TEAM_CLAIM: ${WAVETAIL_OIDC_TEAM_CLAIM:-}
    WAVETAIL_OIDC_SCOPE_CLAIM: ${WAVETAIL_OIDC_SCOPE_CLAIM:-}
    WAVETAIL_OIDC_TEAMS: ${WAVETAIL_OIDC_TEAMS:-}
    WAVETAIL_OIDC_SCOPES: ${WAVETAIL_OIDC_SCOPES:-}
    FORWARDED_ALLOW_IPS: ${FORWARDED_ALLOW_IPS:-127.0.0.1}
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

x-recently-alive: &recently-alive
  test: ["CMD-SHELL", "find $$WAVETAIL_HEALTH_FILE -mmin -1 | grep -q ."]
  interval: 15s
  start_period: 120s

services:
  api:
    <<: *wavetail
    command: ["serve", "--host", "0.0.0.0", "--port", "8000"]
    ports:
      - "${WAVETAIL_PUBLISH:-127.0.0.1:8000}:8000"
    volumes:
      - backups:/data
    healthcheck:
      test: ["CMD", "python", "-c", "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/healthz', timeout=5)"]
      interval: 15s
      start_period: 60s

  worker:
    <<: *wavetail
    command: ["worker"]
    healthcheck: *recently-alive

  scheduler:
    <<: *wavetail
    command: ["scheduler"]
    healthcheck: *recently-alive

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: wavetail
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "wavetail"]
      interval: 5s
      retries: 12

  # Redis only wakes workers. It holds nothing worth keeping, and is not published.
  redis:
    image: redis:7
    restart: unless-stopped
    command: ["redis-server", "--save", "", "--appendonly", "no"]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 5s

volumes:
  postgres:
  backups:
