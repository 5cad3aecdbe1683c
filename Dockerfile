# One image for every part: `serve`, `serve --web-only`, `worker` and `user`. See docs/scaling.md.
FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts && rm -rf .next/cache

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/next.config.mjs ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/prisma/migrations prisma/migrations
COPY --from=build /app/dist dist
COPY --from=build --chown=node /app/.next .next
USER node
ENV FIXITY_HOST=0.0.0.0 FIXITY_LOG=info
EXPOSE 3000
ENTRYPOINT ["node", "dist/fixity.mjs"]
CMD ["serve", "--web-only"]
