import { lookup } from 'mrmime';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build } from '../../../src/index.js';
import { findChromium } from '../../support/chromium.js';
import { createProject } from '../../support/project.js';

export const BASE = '/handbook';
export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1400, height: 900 };

/**
 * Chromium draws an address bar for each new profile, with pages of its own, which doubles what a test costs.
 * This list replaces Playwright's, so it also has what that turns off to keep a browser quiet and predictable.
 */
const UNUSED_FEATURES = `
  WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup InitialWebUI SpareRendererForSitePerProcess
  AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose
  HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints
  PaintHolding PreconnectToSearch ThirdPartyStoragePartitioning`;
const FLAGS = ['--disable-gpu', '--disable-quic', `--disable-features=${UNUSED_FEATURES.match(/\w+/g).join()}`];

/** Answers as GitHub Pages does for a project site. */
function serve(root) {
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
    const name = join(root, path.slice(BASE.length));
    const candidates = path.startsWith(`${BASE}/`) ? [name, `${name}.html`, join(name, 'index.html')] : [];
    const found = candidates.find((file) => existsSync(file) && statSync(file).isFile());
    const file = found ?? join(root, '404.html');
    response.writeHead(found ? 200 : 404, { 'content-type': `${lookup(file) ?? 'text/plain'}; charset=utf-8` });
    response.end(readFileSync(file));
  });
  return new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server)));
}

export async function buildInto(project, options = {}) {
  const { diagnostics } = await build({
    cwd: project.root,
    siteUrl: `https://example.org${BASE}`,
    env: {},
    workers: 0,
    ...options,
  });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return project;
}

/** Builds a site, serves it below BASE and starts Chromium, once for the calling file. */
export function useSite(makeProject, options) {
  const site = {};
  const contexts = [];
  let browser;
  let server;

  beforeAll(async () => {
    const executablePath = findChromium();
    site.project = typeof makeProject === 'function' ? makeProject() : createProject(makeProject);
    await buildInto(site.project, options);
    server = await serve(site.project.path('_site'));
    site.origin = `http://127.0.0.1:${server.address().port}`;
    browser = await chromium.launch({ executablePath, args: FLAGS });
  });
  afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  site.url = (path) => site.origin + BASE + path;
  /** A page in a new profile. `page.requested` and `page.faults` collect its URLs and its uncaught errors. */
  site.open = async (path, settings = {}) => {
    const context = await browser.newContext({ viewport: DESKTOP, reducedMotion: 'reduce', ...settings });
    contexts.push(context);
    context.setDefaultTimeout(15_000);
    const page = Object.assign(await context.newPage(), { requested: [], faults: [] });
    page.on('request', (request) => page.requested.push(request.url()));
    page.on('pageerror', (thrown) => page.faults.push(thrown.message));
    await page.goto(site.url(path));
    return page;
  };
  return site;
}

export function focusedText(page) {
  return page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
}
