export const id = 779;
export const ids = [779];
export const modules = {

/***/ 82779:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runGit: () => (/* binding */ runGit)
/* harmony export */ });
/* harmony import */ var simple_git__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74724);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77092);
/* harmony import */ var _binary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47823);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90076);
// The half of the git runner that goes through simple-git.




async function runGit(gitFolders, args, options) {
    const env = (0,_runner_js__WEBPACK_IMPORTED_MODULE_3__/* .gitEnvironment */ ._K)(gitFolders, options);
    const binary = (0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .gitBinary */ .C)();
    if (binary === undefined)
        throw (0,_runner_js__WEBPACK_IMPORTED_MODULE_3__/* .noGitError */ .oX)();
    const git = (0,simple_git__WEBPACK_IMPORTED_MODULE_0__/* .simpleGit */ .Lp)({
        binary,
        baseDir: gitFolders.top,
        // Left alone, simple-git drops GIT_INDEX_FILE, and a hook under `git commit -a` would read the wrong index.
        allowEnvironment: Object.keys(env),
        allowConfig: Object.keys(env).flatMap((key) => (key.startsWith('GIT_CONFIG_KEY_') ? (env[key] ?? []) : [])),
        // GIT_CONFIG_PARAMETERS is how the user's own `git -c` settings reach a hook.
        // The binary is the one on the PATH, where Windows has a space in it.
        unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeCustomBinary: true },
        // Its default gives up on the output 50 ms after the exit, which can cut a long one short.
        completion: { onClose: true, onExit: false },
        // For an empty string it would leave standard input open, and git would wait for ever.
        input: () => (options.input === undefined ? undefined : Buffer.from(options.input)),
        // It also takes a failure that prints nothing for a success.
        errors: (error, { exitCode }) => error ?? (exitCode === 0 ? undefined : new Error(`exit code ${exitCode}`)),
    });
    try {
        return await git.env(env).raw([...args]);
    }
    catch (error) {
        if ((0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).includes('ENOENT'))
            throw (0,_runner_js__WEBPACK_IMPORTED_MODULE_3__/* .noGitError */ .oX)();
        throw (0,_runner_js__WEBPACK_IMPORTED_MODULE_3__/* .gitFailure */ .tv)(args[0] ?? '', (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
}


/***/ })

};
