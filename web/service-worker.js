// @ts-check
/// <reference lib="webworker" />
// Keeps dist/site for use offline. The site builder puts `release` before this text.
"use strict";

const scope = /** @type {ServiceWorkerGlobalScope & {release: {build: string, files: Record<string, string>}}} */ (
  /** @type {unknown} */ (self)
);
const { build, files } = scope.release;
/** Several sites may share an origin, each under its own path. */
const prefix = `slotwise ${scope.registration.scope} `;
const current = prefix + build;

/** Stores every file or none. The digests keep out a half-uploaded site. */
async function install() {
  const requests = Object.entries(files).map(([path, integrity]) => new Request(path + build, { integrity, cache: "no-cache" }));
  await (await caches.open(current)).addAll(requests);
  await scope.skipWaiting();
}

/** Keeps the previous build, for the pages that are still running it. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  /** @type {string[]} */
  const complete = [];
  for (const name of older) if ((await (await caches.open(name)).keys()).length > 0) complete.push(name);
  await Promise.all(older.filter((name) => name !== complete.at(-1)).map((name) => caches.delete(name)));
  await scope.clients.claim();
  for (const page of await scope.clients.matchAll()) page.postMessage(build);
}

/** @param {Request} request */
async function respond(request) {
  const url = new URL(request.url);
  const path = url.pathname.replace(/\/$/, "/index.html");
  const stored = (await caches.match(request.url)) ?? (await caches.match(path + build, { cacheName: current }));
  // A browser refuses to navigate to a response that was redirected, as some hosts do to index.html.
  return stored?.redirected ? new Response(stored.body, stored) : (stored ?? fetch(request));
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});
