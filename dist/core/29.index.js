export const id = 29;
export const ids = [29];
export const modules = {

/***/ 2029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   plainFetch: () => (/* binding */ plainFetch)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_3__);




/**
 * As much of `fetch` as the API needs. Node's own goes on connecting for ten seconds after an abort, which keeps the
 * process alive; this one closes the socket. `agent` is for a proxy.
 */
async function plainFetch(url, { body, ...options }, agent) {
    const request = (url.startsWith('https:') ? (node_https__WEBPACK_IMPORTED_MODULE_2___default()) : (node_http__WEBPACK_IMPORTED_MODULE_1___default())).request(url, { ...options, agent }).end(body);
    const [response] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(request, 'response'));
    // An abort during the body is also raised on the response.
    request.on('error', () => undefined);
    const headers = { 'content-type': response.headers['content-type'] ?? '' };
    return new Response((await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_3__.text)(response)) || null, { status: response.statusCode, headers });
}


/***/ })

};
