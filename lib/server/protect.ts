// The headers that keep a browser from running or sending anything but Runsheet's own.
import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { readSettings } from "@/db/settings";
import { sharedConnection } from "./connections";
import { STREET_TILE_HOST } from "./street-tiles";

function allowsStreets(): boolean {
  try {
    return readSettings(sharedConnection("whole")).streetMap;
  } catch {
    // The page will say what is wrong with the store.
    return false;
  }
}

function contentPolicy(): string {
  const streets = allowsStreets() ? ` ${STREET_TILE_HOST}` : "";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${randomBytes(16).toString("base64")}'`,
    // Charts set their sizes and colors in style attributes.
    "style-src 'self' 'unsafe-inline'",
    `img-src 'self' data: blob:${streets}`,
    // Saving the map as a picture fetches its streets.
    `connect-src 'self'${streets}`,
    "font-src 'self' data:",
    "object-src 'none'",
    // Saving a chart as a picture resolves its fonts against their style sheet.
    "base-uri 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function protect(request: IncomingMessage, response: ServerResponse, isHttps: boolean): void {
  const policy = contentPolicy();
  // Next reads the nonce for its own scripts from the request.
  request.headers["content-security-policy"] = policy;
  response.setHeader("Content-Security-Policy", policy);
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("Referrer-Policy", "same-origin");
  response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
  if (isHttps) response.setHeader("Strict-Transport-Security", "max-age=31536000");
}
