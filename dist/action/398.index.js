export const id = 398;
export const ids = [398];
export const modules = {

/***/ 28398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  keepComment: () => (/* binding */ keepComment)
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


const ATTEMPTS = 4;
/** A comment is not worth holding a job for longer. */
const MOST_SECONDS_WAITED = 90;
/** What GitHub asks for when a rate limit names no time. */
const DEFAULT_RATE_LIMIT_SECONDS = 60;
function asHttp(error) {
    return typeof error === 'object' && error !== null ? error : {};
}
function statusOf(error) {
    return asHttp(error).status;
}
/** A rate limit answers 403 as well as 429, and so does a missing permission. */
function isRateLimit(error) {
    const { status, response, errors } = asHttp(error);
    if (Array.isArray(errors) && errors.some(({ type }) => type?.startsWith('RATE_LIMIT')))
        return true;
    const headers = response?.headers ?? {};
    const saysSo = 'retry-after' in headers ||
        String(headers['x-ratelimit-remaining']) === '0' ||
        /rate limit/i.test((0,base_error/* messageOf */.bD)(error));
    return status === 429 || (status === 403 && saysSo);
}
function secondsToWait(error, attempt) {
    const { status = 0, response, headers = response?.headers ?? {} } = asHttp(error);
    if (!isRateLimit(error) && status < 500)
        return undefined;
    if (/^\d+$/.test(String(headers['retry-after'])))
        return Number(headers['retry-after']);
    if (status >= 500)
        return 2 ** (attempt - 1) / 2;
    const reset = String(headers['x-ratelimit-remaining']) === '0' ? Number(headers['x-ratelimit-reset']) : NaN;
    return Number.isNaN(reset) ? DEFAULT_RATE_LIMIT_SECONDS : Math.max(reset - Date.now() / 1000, 0) + 1;
}
async function withRetries(work) {
    for (let attempt = 1, waited = 0;; attempt++) {
        try {
            return await work();
        }
        catch (error) {
            const seconds = secondsToWait(error, attempt);
            if (seconds === undefined || attempt === ATTEMPTS || (waited += seconds) > MOST_SECONDS_WAITED)
                throw error;
            await (0,promises_.setTimeout)(seconds * 1000);
        }
    }
}

;// CONCATENATED MODULE: ./build/js/action/comment.js
// Keeps one comment on the pull request.




const REQUEST_TIMEOUT_MS = 30_000;
/** Only a personal token can ask REST who it is; an app's must ask GraphQL. */
async function ownLogin(octokit) {
    const questions = [
        async () => (await octokit.rest.users.getAuthenticated()).data.login,
        async () => (await octokit.graphql('query { viewer { login } }')).viewer.login,
    ];
    for (const ask of questions) {
        try {
            const login = await ask();
            if (login)
                return login;
        }
        catch (error) {
            // Guessing after a passing fault could leave a second comment.
            if (isRateLimit(error) || (statusOf(error) ?? 0) >= 500)
                throw error;
        }
    }
    return 'github-actions';
}
async function upsert(octokit, { owner, repo }, number, { key, body, isWorthPosting }) {
    const { issues } = octokit.rest;
    const marker = `<!-- schema-ref: ${encodeURIComponent(key).replaceAll('--', '-%2D')} -->`;
    const text = `${marker}\n${body}`;
    const comments = await octokit.paginate(issues.listComments, { owner, repo, issue_number: number, per_page: 100 });
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    const login = marked.length > 0 ? await ownLogin(octokit) : '';
    const [own, ...duplicates] = marked.filter(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
    if (!own) {
        if (isWorthPosting)
            await issues.createComment({ owner, repo, issue_number: number, body: text });
    }
    else if (own.body !== text)
        await issues.updateComment({ owner, repo, comment_id: own.id, body: text });
    for (const { id } of duplicates)
        await issues.deleteComment({ owner, repo, comment_id: id });
    if (own || isWorthPosting)
        (0,log/* info */.pq)('The pull request comment is up to date.');
}
/** Never throws: a comment that cannot be made must not change the verdict. */
async function keepComment(event, pullRequest, request) {
    if (!request.token)
        return (0,log/* warn */.R8)('No comment was made, because the "token" input is empty.');
    try {
        const octokit = (0,github/* getOctokit */.Q)(request.token);
        octokit.hook.before('request', (options) => {
            options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
        });
        // The whole exchange is retried: a comment may have been made although its request failed.
        await withRetries(() => upsert(octokit, event, pullRequest.number, request));
    }
    catch (error) {
        const status = statusOf(error);
        const isDenied = (status === 403 || status === 404) && !isRateLimit(error);
        const remedy = pullRequest.isFork && event.name === 'pull_request'
            ? 'A pull request from a fork never gets it.'
            : 'Add it under "permissions".';
        const reason = isDenied && /\blocked\b/i.test((0,base_error/* messageOf */.bD)(error))
            ? 'the conversation is locked.'
            : isDenied
                ? `the token lacks the permission "pull-requests: write". ${remedy}`
                : `GitHub answered ${status ?? 'nothing'}: ${(0,base_error/* messageOf */.bD)(error)}.`;
        (0,log/* warn */.R8)(`The pull request comment could not be written: ${reason} The findings are in the job summary.`);
    }
}


/***/ })

};
