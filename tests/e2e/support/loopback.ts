import { once } from 'node:events';
import { createServer } from 'node:net';

/** A server on this machine that counts who comes. It does not keep the test process alive. */
export async function startLoopbackServer() {
  const seen = { url: '', connections: 0 };
  const server = createServer((socket) => {
    seen.connections++;
    socket.on('error', () => {}).end('HTTP/1.1 204 No Content\r\n\r\n');
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  seen.url = `http://127.0.0.1:${server.address().port}/`;
  return seen;
}
