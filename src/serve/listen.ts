import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { DiagnosticError, error } from '../core/diagnostic.js';
import { messageOf, systemCodeOf } from '../core/thrown.js';

const LOOPBACK = '127.0.0.1';
const PORTS_TO_TRY = 100;

/** Listens on loopback, at `firstPort` or the next free one, and answers with the origin. */
export async function listen(server: Server, firstPort: number): Promise<string> {
  for (let port = firstPort; ; port++) {
    try {
      await once(server.listen(port, LOOPBACK), 'listening');
      return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
    } catch (thrown) {
      if (systemCodeOf(thrown) === 'EADDRINUSE' && port < firstPort + PORTS_TO_TRY) continue;
      const message = `The server cannot listen on port ${port} (${messageOf(thrown)}). Choose another with --port.`;
      throw new DiagnosticError(error('dev-port', message));
    }
  }
}

/** Another name means that a web site has pointed its own at this machine, to read the drafts. */
export function isLoopbackHost(header: string | undefined): boolean {
  return /^(?:(?:[\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i.test(header ?? '');
}
