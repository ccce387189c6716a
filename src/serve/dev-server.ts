import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Preview, PreviewState } from './preview.js';
import type { Report } from '../core/diagnostic.js';
import { splitUrl } from '../core/urls.js';
import { packagePath } from '../repository/package-files.js';
import { Browsers } from './browsers.js';
import { isLoopbackHost, listen } from './listen.js';
import { faultOf, LiveSite } from './live-site.js';
import { lookUp, type Answer } from './lookup.js';
import { EVENTS_PATH, SCRIPT_PATH } from './protocol.js';
import { send, sendAnswer } from './respond.js';

export interface Update extends PreviewState {
  /** The home page's. */
  url: string;
  milliseconds: number;
}

export interface DevOptions {
  /** The first port to try. With 0, the system chooses. */
  port: number;
  /** After every refresh, the first included. */
  onUpdate(update: Update): void;
  /** For a problem outside a refresh, such as a page that fails to render. */
  onFault: Report;
}

export interface DevServer {
  origin: string;
  close(): Promise<void>;
}

/** Resolves after the first refresh, good or bad. Rejects only if no port can be had. */
export async function startDevServer(preview: Preview, { port, onUpdate, onFault }: DevOptions): Promise<DevServer> {
  const server = createServer();
  const origin = await listen(server, port);
  const browsers = new Browsers();
  const onRefresh = (state: PreviewState, milliseconds: number): void => {
    browsers.announce(state);
    onUpdate({ ...state, url: `${origin}${state.basePath}/`, milliseconds });
  };
  const site = new LiveSite(preview, onRefresh, onFault);

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { path, query } = splitUrl(request.url ?? '/');
    const answerWith = (answer: Answer): void => {
      if ('diagnostic' in answer) onFault(answer.diagnostic);
      sendAnswer(response, answer, browsers.status, query);
    };
    response.setHeader('Cache-Control', 'no-store');
    try {
      if (!isLoopbackHost(request.headers.host)) send(response, 403, 'refused.txt', `Open this site at ${origin}/\n`);
      else if (!/^(?:GET|HEAD)$/.test(request.method ?? '')) response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      else if (path === EVENTS_PATH) browsers.connect(response);
      else if (path === SCRIPT_PATH) send(response, 200, path, readFileSync(packagePath('dist/dev/reload.js')));
      else answerWith(await lookUp(await site.current(), path));
    } catch (thrown) {
      answerWith({ status: 500, diagnostic: faultOf(thrown) });
    }
  }

  server.on('request', serve).on('error', (thrown) => onFault(faultOf(thrown)));
  await site.current();
  return {
    origin,
    async close() {
      await site.close();
      await new Promise((resolve) => server.close(resolve).closeAllConnections());
    },
  };
}
