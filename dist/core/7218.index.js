export const id = 7218;
export const ids = [7218];
export const modules = {

/***/ 47218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   importer: () => (/* binding */ importer)
/* harmony export */ });
const importer = {
    read: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(100), __webpack_require__.e(5066), __webpack_require__.e(8988), __webpack_require__.e(4320)]).then(__webpack_require__.bind(__webpack_require__, 44320))).readConfig(...args),
    dialect: {
        syntax: async (options) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(9598), __webpack_require__.e(5066), __webpack_require__.e(3179), __webpack_require__.e(8684), __webpack_require__.e(2048)]).then(__webpack_require__.bind(__webpack_require__, 47582))).syntaxFor(options),
        conventions: async (project) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(100), __webpack_require__.e(5066), __webpack_require__.e(8988), __webpack_require__.e(8560)]).then(__webpack_require__.bind(__webpack_require__, 58560))).conventions(project),
    },
};


/***/ })

};
