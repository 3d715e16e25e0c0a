import { protocol } from 'electron';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

export const APP_ORIGIN = 'app://cohortbid';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Must run before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: 'app', privileges: { standard: true, secure: true } }]);
}

export function serveAppFiles(folder: string): void {
  protocol.handle('app', async ({ url }) => {
    // The URL parser resolves dot segments, and the path is never decoded, so it cannot leave the folder.
    const { pathname } = new URL(url);
    const type = CONTENT_TYPES[extname(pathname)];
    const isOurs = type !== undefined && url.startsWith(`${APP_ORIGIN}/`);
    const body = isOurs ? await readFile(join(folder, pathname)).catch(() => null) : null;
    if (!type || !body) return new Response(null, { status: 404 });
    return new Response(body, {
      headers: { 'Content-Type': type, 'Content-Security-Policy': CONTENT_SECURITY_POLICY },
    });
  });
}
