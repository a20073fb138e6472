export const id = 678;
export const ids = [678];
export const modules = {

/***/ 27678:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createClient: () => (/* binding */ createClient),
/* harmony export */   describeWriteFailure: () => (/* binding */ describeWriteFailure),
/* harmony export */   isBranchOfClosedPullRequest: () => (/* binding */ isBranchOfClosedPullRequest),
/* harmony export */   selectOwn: () => (/* binding */ selectOwn)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61351);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77092);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27219);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15995);
// What the Action's calls to GitHub's API share. This loads a slow package, so import it and its users on demand.




const REQUEST_TIMEOUT_MS = 30_000;
function createClient(token) {
    const octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token);
    octokit.hook.before('request', (options) => {
        options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
    });
    return octokit;
}
/** Finds the login that the token belongs to. REST answers this only for a personal token; an app's needs GraphQL. */
async function fetchOwnLogin(octokit) {
    const queries = [
        async () => (await octokit.rest.users.getAuthenticated()).data.login,
        async () => (await octokit.graphql('query { viewer { login } }')).viewer.login,
    ];
    for (const query of queries) {
        try {
            const login = await query();
            if (login)
                return login;
        }
        catch (error) {
            // Rethrow a temporary failure so that it is retried. Guessing the login could lead to a second comment.
            if ((0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .isRateLimit */ .a5)(error) || ((0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .getHttpStatus */ .jx)(error) ?? 0) >= 500)
                throw error;
        }
    }
    return 'github-actions';
}
/** Returns the comments or reviews that were written with this token. Anyone can copy a marker into their own. */
async function selectOwn(octokit, items) {
    if (items.length === 0)
        return [];
    const login = await fetchOwnLogin(octokit);
    return items.filter(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
}
/** Says why a write to the pull request failed, as the second half of a sentence. */
function describeWriteFailure(error, { name, pullRequest }) {
    const status = (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .getHttpStatus */ .jx)(error);
    const isDenied = (status === 403 || status === 404) && !(0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .isRateLimit */ .a5)(error);
    if (!isDenied)
        return `GitHub answered ${status ?? 'nothing'}: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .getErrorMessage */ .u1)(error)}.`;
    if (/\blocked\b/i.test((0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .getErrorMessage */ .u1)(error)))
        return 'the conversation is locked.';
    const advice = pullRequest?.isFork && name === 'pull_request'
        ? 'A pull request from a fork gets it only in a private repository whose settings send write tokens to forks.'
        : 'Add it under "permissions".';
    return `the token lacks the permission "pull-requests: write". ${advice}`;
}
/**
 * Whether `branch` is the head of the run's pull request, and that has been closed by now. The event cannot say so,
 * because a run may wait in a queue or be repeated. Without an answer from GitHub, this returns false.
 */
async function isBranchOfClosedPullRequest(event, token, branch) {
    const { owner, repo, pullRequestNumber } = event;
    if (!token || pullRequestNumber === undefined)
        return false;
    try {
        const { pulls } = createClient(token).rest;
        const { data } = await (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .runWithRetries */ .G8)(() => pulls.get({ owner, repo, pull_number: pullRequestNumber }));
        return data.state === 'closed' && data.head.ref === branch && data.head.repo?.id === data.base.repo.id;
    }
    catch (error) {
        (0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .logInfo */ .fH)(`GitHub did not say whether the pull request is still open: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .getErrorMessage */ .u1)(error)}`);
        return false;
    }
}


/***/ }),

/***/ 15995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ runWithRetries),
/* harmony export */   a5: () => (/* binding */ isRateLimit),
/* harmony export */   jx: () => (/* binding */ getHttpStatus)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77092);
// Retries GitHub API requests after rate limits and server errors.


const MAX_ATTEMPTS = 4;
/** The limit on all waits together. A comment is not worth delaying the job for longer. */
const MAX_SECONDS_WAITED = 90;
/** The wait that GitHub recommends when a rate limit response gives no time. */
const DEFAULT_RATE_LIMIT_SECONDS = 60;
function toHttpFailure(error) {
    return typeof error === 'object' && error !== null ? error : {};
}
function getHttpStatus(error) {
    return toHttpFailure(error).status;
}
/** A rate limit has status 429 or 403. A missing permission is also 403, so the headers and message decide. */
function isRateLimit(error) {
    const { status, response, errors } = toHttpFailure(error);
    if (Array.isArray(errors) && errors.some(({ type }) => type?.startsWith('RATE_LIMIT')))
        return true;
    const headers = response?.headers ?? {};
    const mentionsRateLimit = 'retry-after' in headers ||
        String(headers['x-ratelimit-remaining']) === '0' ||
        /rate limit/i.test((0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .getErrorMessage */ .u1)(error));
    return status === 429 || (status === 403 && mentionsRateLimit);
}
/** Returns the seconds to wait before the next attempt, or `undefined` if retrying would not help. */
function computeRetryDelay(error, attempt) {
    const { status = 0, response, headers = response?.headers ?? {} } = toHttpFailure(error);
    if (!isRateLimit(error) && status < 500)
        return undefined;
    if (/^\d+$/.test(String(headers['retry-after'])))
        return Number(headers['retry-after']);
    if (status >= 500)
        return 2 ** (attempt - 1) / 2;
    const reset = String(headers['x-ratelimit-remaining']) === '0' ? Number(headers['x-ratelimit-reset']) : NaN;
    return Number.isNaN(reset) ? DEFAULT_RATE_LIMIT_SECONDS : Math.max(reset - Date.now() / 1000, 0) + 1;
}
async function runWithRetries(work) {
    for (let attempt = 1, waited = 0;; attempt++) {
        try {
            return await work();
        }
        catch (error) {
            const seconds = computeRetryDelay(error, attempt);
            if (seconds === undefined || attempt === MAX_ATTEMPTS || waited + seconds > MAX_SECONDS_WAITED)
                throw error;
            waited += seconds;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(seconds * 1000);
        }
    }
}


/***/ })

};
