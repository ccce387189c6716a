export const id = 6739;
export const ids = [6739];
export const modules = {

/***/ 46739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   importer: () => (/* binding */ importer)
/* harmony export */ });
const importer = {
    read: async (tree, file) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(5066), __webpack_require__.e(8790), __webpack_require__.e(6210)]).then(__webpack_require__.bind(__webpack_require__, 86210))).readSite(tree, file),
    dialect: {
        syntax: async (options) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(5066), __webpack_require__.e(3179), __webpack_require__.e(6498), __webpack_require__.e(8506)]).then(__webpack_require__.bind(__webpack_require__, 48506))).syntaxFor(options),
        conventions: async (project) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(5066), __webpack_require__.e(8790), __webpack_require__.e(3438)]).then(__webpack_require__.bind(__webpack_require__, 83438))).conventions(project),
    },
};


/***/ })

};
