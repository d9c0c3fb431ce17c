# Set POSTGRES_PASSWORD in a file named .env beside this one, then: docker compose up --build -d
services:
  app:
    build: .
    init: true
    restart: unless-stopped
    ports:
      - '${CANDOI_BIND:-127.0.0.1}:${CANDOI_PORT:-3000}:3000'
    environment:
      # The password travels apart from the address, so that it may hold any character.
      DATABASE_URL: postgresql://candoi@db:5432/candoi
      PGPASSWORD: ${POSTGRES_PASSWORD:?Hãy đặt POSTGRES_PASSWORD trong tệp .env / Set POSTGRES_PASSWORD in .env}
      # Each of these is optional, and empty means unset.
      AUTH_URL: ${AUTH_URL:-}
      AUTH_SECRET: ${AUTH_SECRET:-}
      CANDOI_PROXIES: ${CANDOI_PROXIES:-}
      CANDOI_SIGN_UP: ${CANDOI_SIGN_UP:-}
      CANDOI_IDLE_MINUTES: ${CANDOI_IDLE_MINUTES:-}
      SMTP_URL: ${SMTP_URL:-}
      MAIL_FROM: ${MAIL_FROM:-}
      OIDC_ISSUER: ${OIDC_ISSUER:-}
      OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-}
      OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:-}
      OIDC_NAME: ${OIDC_NAME:-}
    volumes:
      - secrets:/data
    depends_on:
      db:
        condition: service_healthy

  db:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: candoi
      POSTGRES_DB: candoi
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Hãy đặt POSTGRES_PASSWORD trong tệp .env / Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the image's temporary server answers on its socket while it is still setting up.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=candoi']
      interval: 5s
      timeout: 5s
      retries: 12

volumes:
  database:
  secrets:
