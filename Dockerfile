FROM node:24-bookworm-slim AS build
WORKDIR /app
# Naming an existing file keeps Prisma from downloading an engine that Candoi does not use.
ENV PRISMA_SCHEMA_ENGINE_BINARY=/usr/local/bin/node
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
# Running the command builds its bundle. Without scripts/, it then serves these builds as they are.
RUN npm run build \
  && node bin/candoi.mjs --version \
  && node bin/operator.mjs \
  && npm prune --omit=dev --ignore-scripts \
  && rm -rf scripts .next/cache

FROM node:24-bookworm-slim
WORKDIR /app
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 CANDOI_DATA_DIR=/data
COPY --from=build /app ./
RUN install -d -o node -g node /data .next/cache \
  && ln -s /app/bin/candoi.mjs /usr/local/bin/candoi
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=8s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((response) => process.exit(response.ok ? 0 : 1))"]
CMD ["node", "bin/candoi.mjs", "serve"]
