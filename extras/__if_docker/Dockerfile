FROM node:24-slim AS build
WORKDIR /app
# @slot docker-setup
# Only dist/ leaves this stage, so a token in .npmrc does not reach the image.
COPY package*.json pnpm-*.yaml yarn.lock* .yarnrc* .npmrc* ./
COPY vendor vendor
RUN {{cleanInstall}}
COPY . .
RUN {{run}} build
RUN node_modules/.bin/aurelia-kit nginx-base > base.conf

FROM nginxinc/nginx-unprivileged:stable-alpine
COPY nginx.conf /etc/nginx/conf.d/default.conf
COPY --from=build /app/base.conf /usr/share/nginx/base.conf
COPY --from=build /app/dist /usr/share/nginx/html
EXPOSE 8080
