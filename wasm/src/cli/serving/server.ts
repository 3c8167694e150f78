import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { extname } from 'node:path';

export const LOOPBACK = '127.0.0.1';

/** All that is ever read for a request. */
const BUILT_FILES = new Set([
  'index.html',
  'learn.html',
  'embed.html',
  'csf-demo.js',
  'csf-service-worker.js',
  'csf.schema.json',
  'manifest.webmanifest',
  'icon.svg',
  'icon.png',
]);

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** A path that nobody can guess, which sends the browser on to the page with a project in its fragment. */
export interface Entrance {
  name: string;
  fragment(): Promise<string>;
}

type Answer = [status: number, body: string | Buffer, type?: string];

async function answer(
  { method, url = '/', headers }: IncomingMessage,
  folder: URL,
  entrance?: Entrance,
): Promise<Answer> {
  // Another site could point its own name at this address, and then read the answers.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? ''))
    return [403, 'Use 127.0.0.1 or localhost.'];
  if (method !== 'GET' && method !== 'HEAD') return [405, 'Only GET and HEAD are served.'];
  const name = url.replace(/\?.*/, '').slice(1) || 'index.html';
  if (name === entrance?.name) {
    const page = `<!doctype html><title>CSF</title><link rel="icon" href="icon.svg"><script>location.replace('./${await entrance.fragment()}')</script>`;
    return [200, page, TYPES['.html']];
  }
  if (!BUILT_FILES.has(name)) return [404, 'There is no such page.'];
  return [200, await readFile(new URL(name, folder)), TYPES[extname(name)]];
}

/** Serves the built pages in `folder`, on loopback only. Rejects if the port cannot be had. */
export function servePages(folder: URL, port: number, entrance?: Entrance): Promise<Server> {
  const server = createServer(async (request, response) => {
    const [status, body, type = 'text/plain; charset=utf-8'] = await answer(request, folder, entrance).catch(
      (error: Error): Answer => [500, error.message],
    );
    const headers = {
      'content-type': type,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    };
    response.writeHead(status, headers).end(body);
  });
  return new Promise((resolve, reject) =>
    server.once('error', reject).listen(port, LOOPBACK, () => resolve(server)),
  );
}
