import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { CratonError, messageOf } from 'craton';
import { lookup } from 'mrmime';
import { warn } from './terminal.ts';

export interface Reply {
  readonly type: string;
  readonly body: string | Uint8Array;
}

/** Returns undefined for a path that it does not have, and `null` once it has answered by itself. */
export type Route = (
  path: string,
  response: ServerResponse,
) => Reply | undefined | null | Promise<Reply | undefined | null>;

export interface LocalServer {
  readonly url: string;
  close(): void;
}

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  // These two let a page share memory with workers.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

async function answer(route: Route, port: number, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, { type, body }: Reply): void =>
    void response.writeHead(status, { 'content-type': type }).end(body);
  const refuse = (status: number, body: string): void => send(status, { type: 'text/plain; charset=utf-8', body });
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  // Another site can point its own name at 127.0.0.1, so the name is checked as well as the address.
  if (![`127.0.0.1:${port}`, `localhost:${port}`].includes(request.headers.host ?? ''))
    return refuse(403, 'Unknown host.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Only GET is served.');
  try {
    const reply = await route((request.url ?? '').replace(/\?.*/, ''), response);
    if (reply === undefined) refuse(404, 'Not found.');
    else if (reply) send(200, reply);
  } catch (error) {
    refuse(error instanceof URIError ? 400 : 500, messageOf(error));
  }
}

/** Listens on loopback only. Port 0 takes any that is free. */
export function serveLocally(route: Route, port = 0): Promise<LocalServer> {
  const server = createServer(
    (request, response) => void answer(route, (server.address() as AddressInfo)?.port, request, response),
  );
  return new Promise((resolve, reject) => {
    server.once('error', (cause) =>
      reject(new CratonError('invalid-state', `Cannot listen on port ${port}: ${cause.message}`, { cause })),
    );
    server.listen(port, '127.0.0.1', () =>
      resolve({
        url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
        close() {
          server.close();
          server.closeAllConnections();
        },
      }),
    );
  });
}

export function fileReply(name: string, body: Uint8Array): Reply {
  const type = lookup(name) ?? 'application/octet-stream';
  return { type: type.startsWith('text/') ? `${type}; charset=utf-8` : type, body };
}

/** Makes a response a stream of server-sent events, which is among `listeners` until its page leaves. */
export function openEvents(response: ServerResponse, listeners: Set<ServerResponse>): void {
  listeners.add(response.writeHead(200, { 'content-type': 'text/event-stream' }));
  response.on('close', () => listeners.delete(response)).flushHeaders();
}

/** Says where a server is and, at a terminal, opens it. */
export async function announce(message: string, url: string, open: boolean): Promise<void> {
  console.log(`${message} (Ctrl+C stops)`);
  if (!open || !process.stdout.isTTY) return;
  await (await import('open')).default(url).catch(() => warn('no browser opened; use the address above.'));
}
