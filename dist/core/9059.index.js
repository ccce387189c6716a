export const id = 9059;
export const ids = [9059];
export const modules = {

/***/ 59059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  plainFetch: () => (/* binding */ plainFetch)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(44708);
var external_node_https_default = /*#__PURE__*/__webpack_require__.n(external_node_https_);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(41692);
var external_node_tls_default = /*#__PURE__*/__webpack_require__.n(external_node_tls_);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
;// CONCATENATED MODULE: ./src/repository/proxy.ts






const LOOPBACK = /^(?:localhost|127\.[\d.]+|\[::1\])$/;
/** The proxy that a runner's variables name for `target`, read as the runner itself reads them. */
function proxyFor(target, env) {
    const written = target.protocol === 'https:' ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy || env.HTTP_PROXY;
    if (!written || LOOPBACK.test(target.hostname) || isExempt(target, env.no_proxy || env.NO_PROXY || '')) {
        return undefined;
    }
    return new URL(written.includes('://') ? written : `http://${written}`);
}
function isExempt(target, exemptions) {
    const names = [`.${target.hostname}`, `.${hostAndPort(target)}`];
    return exemptions
        .split(',')
        .map((entry) => entry.trim().toLowerCase().replace(/^\./, ''))
        .some((entry) => entry === '*' || names.some((name) => name.endsWith(`.${entry}`)));
}
/** A connection to `target` through `proxy`. Unlike the toolkit's agent, it stops waiting when `signal` aborts. */
async function openTunnel(proxy, target, signal) {
    const path = hostAndPort(target);
    const headers = { host: path };
    if (proxy.username || proxy.password) {
        const credentials = `${(0,urls/* decodeLeniently */.t4)(proxy.username)}:${(0,urls/* decodeLeniently */.t4)(proxy.password)}`;
        headers['proxy-authorization'] = `Basic ${Buffer.from(credentials).toString('base64')}`;
    }
    const options = { method: 'CONNECT', path, headers, signal, agent: false, servername: serverName(proxy) };
    const request = (proxy.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default())).request(proxy.origin, options).end();
    const [response, socket] = (await (0,external_node_events_.once)(request, 'connect'));
    if (response.statusCode !== 200) {
        socket.destroy();
        throw new Error(`The proxy answered ${response.statusCode}.`);
    }
    if (target.protocol !== 'https:')
        return socket;
    return external_node_tls_default().connect({ socket, host: target.hostname, servername: serverName(target) });
}
function hostAndPort({ hostname, port, protocol }) {
    return `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
}
/** TLS takes only a name here, never an address. */
function serverName({ hostname }) {
    return (0,external_node_net_.isIP)(hostname.replace(/^\[|\]$/g, '')) ? '' : hostname;
}

;// CONCATENATED MODULE: ./src/repository/plain-fetch.ts





const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 307, 308]);
/**
 * As much of `fetch` as the API needs. Node's own goes on connecting for ten seconds after an abort, which keeps the
 * process alive; this one closes the socket. It follows a redirect only on the same server, since it carries a token.
 */
async function plainFetch(address, request, env) {
    let url = new URL(address);
    for (let redirects = 0;; redirects++) {
        const response = await send(url, request, env);
        const location = REDIRECTS.has(response.status) ? response.headers.get('location') : null;
        const next = location === null ? undefined : new URL(location, url);
        if (next?.origin !== url.origin || redirects === MOST_REDIRECTS)
            return response;
        url = next;
    }
}
async function send(url, { body, ...options }, env) {
    const isSecure = url.protocol === 'https:';
    const proxy = proxyFor(url, env);
    const tunnel = proxy && (await openTunnel(proxy, url, options.signal));
    const route = tunnel ? { createConnection: () => tunnel, defaultPort: isSecure ? 443 : 80 } : { agent: false };
    const request = (isSecure ? (external_node_https_default()) : (external_node_http_default())).request(url, { ...options, ...route }).end(body);
    const [response] = (await (0,external_node_events_.once)(request, 'response'));
    // An abort during the body is also raised on the response.
    request.on('error', () => undefined);
    const headers = Object.entries(response.headers).map(([name, value]) => [name, String(value)]);
    return new Response((await (0,consumers_.text)(response)) || null, { status: response.statusCode, headers });
}


/***/ })

};
