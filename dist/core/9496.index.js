export const id = 9496;
export const ids = [9496];
export const modules = {

/***/ 39496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   importer: () => (/* binding */ importer)
/* harmony export */ });
const importer = {
    read: async (tree, file) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(5066), __webpack_require__.e(8603)]).then(__webpack_require__.bind(__webpack_require__, 18603))).readBook(tree, file),
    dialect: {
        syntax: async (options) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(5066), __webpack_require__.e(3179), __webpack_require__.e(197)]).then(__webpack_require__.bind(__webpack_require__, 1871))).syntaxFor(options),
        conventions: async (project) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(5066), __webpack_require__.e(2352)]).then(__webpack_require__.bind(__webpack_require__, 92352))).conventions(project),
    },
};


/***/ })

};
