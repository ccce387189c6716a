import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { PreviewState } from './preview.js';
import { formatPlace } from '../core/diagnostic.js';
import type { SiteStatus } from './protocol.js';

const MOST_ERRORS_SHOWN = 50;

/** The open pages, kept informed through server-sent events. */
export class Browsers {
  status: SiteStatus = { revision: randomUUID(), basePath: '', errors: [] };
  private readonly streams = new Set<ServerResponse>();

  connect(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' });
    this.streams.add(response.on('close', () => this.streams.delete(response)));
    this.tell(response);
  }

  announce({ ok, basePath, diagnostics }: PreviewState): void {
    const errors = diagnostics
      .filter(({ severity }) => severity === 'error')
      .slice(0, MOST_ERRORS_SHOWN)
      .map((diagnostic) => ({ place: formatPlace(diagnostic), message: diagnostic.message }));
    this.status = { revision: ok ? randomUUID() : this.status.revision, basePath, errors };
    for (const stream of this.streams) this.tell(stream);
  }

  private tell(stream: ServerResponse): void {
    stream.write(`retry: 500\ndata: ${JSON.stringify(this.status)}\n\n`);
  }
}
