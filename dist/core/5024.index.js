export const id = 5024;
export const ids = [5024];
export const modules = {

/***/ 5024:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadContentTypes: () => (/* binding */ loadContentTypes)
/* harmony export */ });
/** Compiles the config's content types. A site with none never loads the compiler. */
async function loadContentTypes(loaded, report) {
    const types = Object.entries(loaded.config.content_types);
    if (types.length === 0)
        return () => undefined;
    const { compileContentType } = await Promise.all(/* import() */[__webpack_require__.e(100), __webpack_require__.e(2745), __webpack_require__.e(7146)]).then(__webpack_require__.bind(__webpack_require__, 57146));
    const checks = types.flatMap(([name, type]) => compileContentType(name, type, loaded, report) ?? []);
    return (page, namesPage) => {
        if (!page.frontMatter.isUnreadable)
            for (const check of checks)
                check(page, namesPage);
    };
}


/***/ })

};
