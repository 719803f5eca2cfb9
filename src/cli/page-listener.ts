import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Receiver } from '../host/pages/receiver.js';

export interface PageListener {
  readonly url: string;
  close(): void;
}

/** For pages whose server has no channel of ours. Nothing, where listening is not allowed. */
export async function listenForPages(receiver: Receiver): Promise<PageListener | undefined> {
  const server = createServer((request, response) => {
    if (request.url === receiver.path) receiver.receive(request, response);
    else response.writeHead(404, { Connection: 'close' }).end();
  });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
  } catch {
    return undefined;
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${receiver.path}`,
    close: () => server.close().closeAllConnections(),
  };
}
