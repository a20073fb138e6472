export const id = 398;
export const ids = [398];
export const modules = {

/***/ 28398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syncComment: () => (/* binding */ syncComment)
});

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __webpack_require__(77092);
// EXTERNAL MODULE: ./build/js/action/log.js
var log = __webpack_require__(27219);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/js/action/retry.js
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
        /rate limit/i.test((0,base_error/* getErrorMessage */.u1)(error));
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
            await (0,promises_.setTimeout)(seconds * 1000);
        }
    }
}

;// CONCATENATED MODULE: ./build/js/action/comment.js
// Creates or updates the Action's single comment on the pull request.




const REQUEST_TIMEOUT_MS = 30_000;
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
            if (isRateLimit(error) || (getHttpStatus(error) ?? 0) >= 500)
                throw error;
        }
    }
    return 'github-actions';
}
async function upsertComment(octokit, { owner, repo }, number, { key, body, createIfMissing }) {
    const { issues } = octokit.rest;
    const marker = `<!-- schema-ref: ${encodeURIComponent(key).replaceAll('--', '-%2D')} -->`;
    const text = `${marker}\n${body}`;
    const comments = await octokit.paginate(issues.listComments, { owner, repo, issue_number: number, per_page: 100 });
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    const login = marked.length > 0 ? await fetchOwnLogin(octokit) : '';
    const [existing, ...duplicates] = marked.filter(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
    if (!existing) {
        if (createIfMissing)
            await issues.createComment({ owner, repo, issue_number: number, body: text });
    }
    else if (existing.body !== text)
        await issues.updateComment({ owner, repo, comment_id: existing.id, body: text });
    for (const { id } of duplicates)
        await issues.deleteComment({ owner, repo, comment_id: id });
    if (existing || createIfMissing)
        (0,log/* logInfo */.fH)('The pull request comment is up to date.');
}
/** Logs a warning instead of throwing, because a failure to comment must not fail the step. */
async function syncComment(event, pullRequest, request) {
    if (!request.token)
        return (0,log/* logWarning */.FF)('No comment was made, because the "token" input is empty.');
    try {
        const octokit = (0,github/* getOctokit */.Q)(request.token);
        octokit.hook.before('request', (options) => {
            options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
        });
        // Retry from the listing of comments, because a request that failed may still have created one.
        await runWithRetries(() => upsertComment(octokit, event, pullRequest.number, request));
    }
    catch (error) {
        const status = getHttpStatus(error);
        const isDenied = (status === 403 || status === 404) && !isRateLimit(error);
        const advice = pullRequest.isFork && event.name === 'pull_request'
            ? 'GitHub never grants it to a pull request from a fork.'
            : 'Add it under "permissions".';
        let reason;
        if (!isDenied)
            reason = `GitHub answered ${status ?? 'nothing'}: ${(0,base_error/* getErrorMessage */.u1)(error)}.`;
        else if (/\blocked\b/i.test((0,base_error/* getErrorMessage */.u1)(error)))
            reason = 'the conversation is locked.';
        else
            reason = `the token lacks the permission "pull-requests: write". ${advice}`;
        (0,log/* logWarning */.FF)(`The pull request comment could not be written: ${reason} The findings are in the job summary.`);
    }
}


/***/ })

};
