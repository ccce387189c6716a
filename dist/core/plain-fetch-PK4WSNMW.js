import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import "./chunk-V4RWK56N.js";

// src/repository/plain-fetch.ts
import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { text } from "node:stream/consumers";
async function plainFetch(url, { body, ...options }, agent) {
  const request = (url.startsWith("https:") ? https : http).request(url, { ...options, agent }).end(body);
  const [response] = await once(request, "response");
  request.on("error", () => void 0);
  const headers = { "content-type": response.headers["content-type"] ?? "" };
  return new Response(await text(response) || null, { status: response.statusCode, headers });
}
export {
  plainFetch
};
