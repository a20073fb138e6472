export const id = 175;
export const ids = [175,678];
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


/***/ }),

/***/ 92175:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  postSuggestions: () => (/* binding */ postSuggestions)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(95702);
// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __webpack_require__(77092);
// EXTERNAL MODULE: ./build/js/report/markdown-text.js
var markdown_text = __webpack_require__(66686);
;// CONCATENATED MODULE: ./build/js/report/markdown-suggestion.js

/** A minified file can have hundreds of references on one line. */
const MAX_MESSAGES = 5;
/** Returns a fence that is longer than any run of backticks in `text`, so that the text cannot end the block. */
function chooseFence(text) {
    let fence = '```';
    for (const [run] of text.matchAll(/`+/g))
        if (run.length >= fence.length)
            fence = `${run}\``;
    return fence;
}
/** `newText` replaces the lines that the comment is attached to. */
function formatMarkdownSuggestion(diagnostics, newText) {
    const messages = [...new Set(diagnostics.map(({ message }) => message))].slice(0, MAX_MESSAGES);
    const fence = chooseFence(newText);
    return `**schema-ref:** ${messages.map(markdown_text/* formatProse */.v).join('<br>')}\n\n${fence}suggestion\n${newText}\n${fence}\n`;
}

// EXTERNAL MODULE: ./build/js/action/github.js
var github = __webpack_require__(27678);
// EXTERNAL MODULE: ./build/js/action/log.js
var log = __webpack_require__(27219);
// EXTERNAL MODULE: ./build/js/action/retry.js
var retry = __webpack_require__(15995);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(71835);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __webpack_require__(36113);
// EXTERNAL MODULE: ./build/js/document/parse/source-map.js
var source_map = __webpack_require__(63938);
// EXTERNAL MODULE: ./build/js/check/finding.js
var finding = __webpack_require__(43832);
// EXTERNAL MODULE: ./build/js/document/parse/content.js + 4 modules
var content = __webpack_require__(10595);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(39691);
// EXTERNAL MODULE: ./build/js/document/edit/edits.js
var edit_edits = __webpack_require__(48226);
// EXTERNAL MODULE: ./build/js/document/parse/syntax.js
var syntax = __webpack_require__(10091);
// EXTERNAL MODULE: ./build/js/document/write/json.js
var json = __webpack_require__(87982);
;// CONCATENATED MODULE: ./build/js/document/edit/json-editor.js
// Edits JSON text, using the offsets that the JSON parser records.






const WHITE_SPACE = /\s*/y;
const COMMENTS_ON_LINE = /(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))*/y;
/** Strings are matched too, so that the `//` of a URL does not start a comment. */
const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const ENDS_LINE = /[ \t]*[\r\n]/y;
/** Quotes `text` as a JSON string. Slashes are escaped if `old`, the source that it replaces, escapes them. */
function formatJsonStringLike(old, text) {
    const quoted = JSON.stringify(text);
    return old.includes('\\/') ? quoted.replaceAll('/', '\\/') : quoted;
}
class JsonEditor {
    constructor(sourceMap) {
        this.sourceMap = sourceMap;
        this.getComments = (0,collections/* once */.Oo)(() => Array.from(this.text.matchAll(STRING_OR_COMMENT))
            .filter(([text]) => text.startsWith('/'))
            .map(({ 0: text, index }) => ({ start: index, end: index + text.length, text })));
        this.text = sourceMap.decoded.text;
    }
    replaceString(tokens, _documentNumber, text) {
        const { start, end } = this.sourceMap.getSpan(tokens);
        return { start, end, text: formatJsonStringLike(this.text.slice(start, end), text) };
    }
    rename(tokens, name) {
        const { keyStart: start, keyEnd: end = start } = this.sourceMap.getSpan(tokens);
        return { start, end, text: formatJsonStringLike(this.text.slice(start, end), name) };
    }
    remove(tokens) {
        const parent = tokens.slice(0, -1);
        const keys = (0,document_value/* listKeys */.TH)(this.getValue(parent) ?? null);
        const index = keys.indexOf(tokens.at(-1) ?? '');
        const span = this.sourceMap.getSpan(tokens);
        const { end, comma } = span;
        const memberStart = this.getStartWithComments(span);
        const stop = this.getTrailingComment(span).end;
        if (index < keys.length - 1 && comma !== undefined)
            return {
                start: memberStart,
                end: (0,syntax/* matchAt */.pF)(WHITE_SPACE, this.text, stop),
                text: this.text.slice(end, comma).trimStart(),
            };
        // The last member is removed together with the comma before it. Comments between the two are kept.
        const previous = keys[index - 1];
        const isFirst = previous === undefined;
        const previousComma = isFirst ? undefined : this.sourceMap.getSpan([...parent, previous]).comma;
        const start = previousComma ?? this.getObjectSpan(parent).start + 1;
        const comments = this.text.slice(isFirst ? start : start + 1, memberStart).trimEnd();
        if (comments === '')
            return { start, end: isFirst ? (0,syntax/* matchAt */.pF)(WHITE_SPACE, this.text, stop) : stop, text: '' };
        // If the closing brace is on the same line, add a line break, or a kept `//` comment would hide the brace.
        return { start, end: stop, text: comments + (this.endsLine(stop) ? '' : (0,edit_edits/* detectNewline */.s0)(this.text)) };
    }
    getMemberLines(tokens, name) {
        const span = this.sourceMap.getSpan(tokens);
        const key = this.rename(tokens, name);
        const above = this.text.slice(this.getStartWithComments(span), key.start);
        const lines = (0,edit_edits/* splitAndDedent */.ku)(above + key.text + this.text.slice(key.end, span.end), this.getIndentAt(key.start));
        // A comment after the member goes above it, where it cannot hide a comma or a brace.
        const trailing = this.getTrailingComment(span).text;
        return trailing === '' ? lines : [trailing, ...lines];
    }
    listComments() {
        return this.getComments()
            .map(({ text }) => (text.startsWith('//') ? text.slice(2) : text.slice(2, -2)))
            .flatMap((text) => text.split(/[\r\n]/))
            .map((line) => line.trim())
            .filter(Boolean);
    }
    add(parent, { name, value, lines: sourceLines }) {
        const lines = sourceLines ??
            (0,edit_edits/* splitAndDedent */.ku)((0,json/* writeJson */.G)((0,document_value/* createObject */.ed)([name, value])).slice('{\n  '.length, -'\n}\n'.length), '  ');
        const object = this.getValue(parent);
        const key = parent.at(-1);
        if (object === undefined && key !== undefined) {
            const wrapped = [`${JSON.stringify(key)}: {`, ...(0,edit_edits/* indentLines */.eT)(lines, '  '), '}'];
            return this.add(parent.slice(0, -1), { name: key, value: (0,document_value/* createObject */.ed)([name, value]), lines: wrapped });
        }
        if (!(0,document_value/* isObject */.Gv)(object))
            throw (0,edit_edits/* createNotAnObjectError */.AF)(this.sourceMap.path);
        const newline = (0,edit_edits/* detectNewline */.s0)(this.text);
        const last = (0,document_value/* listKeys */.TH)(object).at(-1);
        if (last === undefined) {
            const { start: open, end: afterClose } = this.getObjectSpan(parent);
            const close = afterClose - 1;
            const indent = this.getIndentAt(open);
            const comments = this.text.slice(open + 1, close).trimEnd();
            return {
                start: open + 1,
                end: close,
                text: [comments, ...(0,edit_edits/* indentLines */.eT)(lines, `${indent}  `), indent].join(newline),
            };
        }
        const { keyStart, end: start, comma } = this.sourceMap.getSpan([...parent, last]);
        // Insert after any comment at the end of the line, so that the comment stays with its member.
        const end = comma === undefined ? (0,syntax/* matchAt */.pF)(COMMENTS_ON_LINE, this.text, start) : start;
        return {
            start,
            end,
            text: [`,${this.text.slice(start, end)}`, ...(0,edit_edits/* indentLines */.eT)(lines, this.getIndentAt(keyStart))].join(newline),
        };
    }
    /** Returns where the comments directly above a member start, or where its key does if it has none. */
    getStartWithComments({ keyStart }) {
        let start = keyStart;
        for (const comment of this.getComments().toReversed()) {
            if (comment.end > start)
                continue;
            const isAdjacent = /^[ \t]*(?:\r\n?|\n)?[ \t]*$/.test(this.text.slice(comment.end, start));
            if (!isAdjacent || this.sourceMap.getLineBefore(comment.start).trim() !== '')
                break;
            start = comment.start;
        }
        return start;
    }
    /** Returns the comment that ends a member's last line. If there is none, it is empty and ends with the member. */
    getTrailingComment({ end, comma }) {
        const start = comma === undefined ? end : comma + 1;
        const commentEnd = (0,syntax/* matchAt */.pF)(COMMENTS_ON_LINE, this.text, start);
        const stop = this.endsLine(commentEnd) ? commentEnd : start;
        return { start, end: stop, text: this.text.slice(start, stop).trim() };
    }
    endsLine(offset) {
        ENDS_LINE.lastIndex = offset;
        return ENDS_LINE.test(this.text);
    }
    getValue(tokens) {
        return (0,document_value/* getValueAt */.dm)(this.sourceMap.getContent().roots[0], tokens);
    }
    /** Unlike `SourceMap.getSpan`, this gives the root its real extent rather than the start of the file. */
    getObjectSpan(tokens) {
        return tokens.length === 0 ? this.sourceMap.getJsonRootSpan() : this.sourceMap.getSpan(tokens);
    }
    getIndentAt(offset) {
        return /^[ \t]*/.exec(this.sourceMap.getLineBefore(offset))?.[0] ?? '';
    }
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/js/document/parse/yaml-lenient.js
var yaml_lenient = __webpack_require__(29);
// EXTERNAL MODULE: ./build/js/uri/json-pointer.js
var json_pointer = __webpack_require__(88613);
// EXTERNAL MODULE: ./build/js/document/write/yaml.js
var yaml = __webpack_require__(26079);
// EXTERNAL MODULE: ./build/js/document/parse/yaml-scalar.js
var yaml_scalar = __webpack_require__(99944);
;// CONCATENATED MODULE: ./build/js/document/edit/yaml-editor.js












/** Matches strings that need no quotes in either block or flow style. */
const SAFE_PLAIN_SCALAR = /^[\w./$][^\s,[\]{}]*(?<!:)$/u;
/** A comment at the top of a file that is about the file, and not about its first member. */
const FILE_HEADER = /copyright|licen[cs]e|spdx|yaml-language-server|do not edit/i;
const getYaml11Tags = (0,collections/* once */.Oo)(() => new dist/* Schema */.Sj({ schema: 'yaml-1.1' }).tags);
/** Many tools still read YAML 1.1, in which `NO` is a boolean, `1_000` a number and `2024-01-01` a date. */
function isReadAsString(text) {
    return typeof (0,yaml_scalar/* parsePlainScalar */.k)(text) === 'string' && !getYaml11Tags().some(({ test }) => test?.test(text));
}
/** Formats `text` as a scalar with the same quotes as `old`, the source that it replaces. Adds quotes if needed. */
function formatYamlStringLike(old, text) {
    if (old.startsWith('"'))
        return formatJsonStringLike(old, text);
    const isPlain = !old.startsWith("'") && SAFE_PLAIN_SCALAR.test(text) && isReadAsString(text);
    return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function formatFlowValue(value) {
    if ((0,document_value/* isArray */.cy)(value))
        return `[${value.map(formatFlowValue).join(', ')}]`;
    if (!(0,document_value/* isObject */.Gv)(value))
        return typeof value === 'string' ? JSON.stringify(value) : (0,yaml/* writeYaml */.V)(value).trimEnd();
    return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}: ${formatFlowValue(item)}`).join(', ')}}`;
}
function getRange(node) {
    return (0,dist/* isNode */.Ll)(node) && node.range ? [node.range[0], node.range[1]] : [0, 0];
}
/** Returns the offset after a node's last value. A block collection's own range would include trailing comments. */
function getValueEnd(node) {
    if ((0,dist/* isCollection */.P3)(node) && !node.flow)
        return getValueEnd(node.items.at(-1));
    if (!(0,dist/* isPair */.tO)(node))
        return getRange(node)[1];
    const [start, end] = getRange(node.value);
    return start === end ? getRange(node.key)[1] + 1 : getValueEnd(node.value);
}
function parseSyntaxTree(original, isStandard) {
    const standardized = isStandard ? undefined : (0,yaml_lenient/* standardizeYaml */.T)(original);
    const text = standardized?.text ?? original;
    // The `yaml` package does not treat a lone CR as a line break.
    const documents = (0,dist/* parseAllDocuments */.hR)(text.replace(/\r(?!\n)/g, '\n'), {
        schema: 'failsafe',
        uniqueKeys: false,
        logLevel: 'silent',
    });
    const tree = { firstRoot: undefined, pairs: new Map(), items: new Map() };
    for (const document of documents) {
        if ((0,dist/* isCollection */.P3)(document.contents))
            tree.firstRoot ??= document.contents;
        if (standardized) {
            const { toOriginal } = standardized;
            (0,dist/* visit */.YR)(document, (_, node) => {
                if (!(0,dist/* isNode */.Ll)(node) || !node.range)
                    return;
                const [start, end] = (0,yaml_lenient/* toOriginalRange */.O)(node.range[0], node.range[1], toOriginal);
                node.range = [start, end, end];
            });
        }
        (0,dist/* visit */.YR)(document, (_, node) => {
            if ((0,dist/* isMap */.jh)(node))
                for (const pair of node.items)
                    tree.pairs.set(getRange(pair.key)[0], { pair, map: node });
            if ((0,dist/* isSeq */.oP)(node))
                for (const item of node.items)
                    if ((0,dist/* isScalar */.jn)(item))
                        tree.items.set(getRange(item)[0], item);
        });
    }
    return tree;
}
class YamlEditor {
    constructor(sourceMap) {
        this.sourceMap = sourceMap;
        this.getTree = (0,collections/* once */.Oo)(() => parseSyntaxTree(this.text, this.sourceMap.getContent().problems.every(({ code }) => code !== 'nonstandard-yaml')));
        this.text = sourceMap.decoded.text;
    }
    replaceString(tokens, documentNumber, text) {
        const span = this.sourceMap.getSpan(tokens, documentNumber);
        const { pairs, items } = this.getTree();
        const node = items.get(span.keyStart) ?? pairs.get(span.keyStart)?.pair.value;
        if (!(0,dist/* isScalar */.jn)(node))
            return undefined;
        const [start, end] = getRange(node);
        if (start === end) {
            // In `$ref: #/a`, YAML reads the reference as a comment and the value as empty. Replace the comment.
            const comment = this.text.indexOf('#', span.end);
            return this.text.startsWith(text, comment)
                ? { start: comment, end: comment + text.length, text: formatYamlStringLike('', text) }
                : undefined;
        }
        if (!node.type?.startsWith('BLOCK'))
            return { start, end, text: formatYamlStringLike(this.text.slice(start, end), text) };
        const content = this.text.slice(span.start, span.end);
        const first = span.start + content.length - content.trimStart().length;
        return { start: first, end: first + content.trim().length, text };
    }
    rename(tokens, name) {
        const [start, end] = getRange(this.requireMember(tokens).pair.key);
        return { start, end, text: formatYamlStringLike(this.text.slice(start, end), name) };
    }
    remove(tokens) {
        const { pair, map } = this.requireMember(tokens);
        const [start] = getRange(pair.key);
        const index = map.items.indexOf(pair);
        const [previous, next] = [map.items[index - 1], map.items[index + 1]];
        const beforeKey = this.sourceMap.getLineBefore(start);
        // If a brace or a dash may precede the key, keep it and let the next member move up.
        if (next && (map.flow || beforeKey.trim() !== ''))
            return { start, end: getRange(next.key)[0], text: '' };
        if (map.flow)
            return previous
                ? { start: getValueEnd(previous), end: getValueEnd(pair), text: '' }
                : { start: getRange(map)[0], end: getRange(map)[1], text: '{}' };
        const end = this.getEndOfLines(pair);
        const memberStart = this.getStartWithComments(pair);
        return map.items.length === 1
            ? { start: memberStart, end, text: `{}${(0,edit_edits/* detectNewline */.s0)(this.text)}` }
            : { start: memberStart - beforeKey.length, end, text: '' };
    }
    getMemberLines(tokens, name) {
        const { pair, map } = this.requireMember(tokens);
        const key = this.rename(tokens, name);
        const text = key.text +
            this.text.slice(key.end, map.flow ? getValueEnd(pair) : this.getEndOfLines(pair)).replace(/(?:\r\n?|\n)$/, '');
        if (!map.flow)
            return (0,edit_edits/* splitAndDedent */.ku)(this.text.slice(this.getStartWithComments(pair), key.start) + text, this.getIndent(pair));
        // Flow-style text may lack the indentation, or the space after the colon, that block style requires.
        return /[\r\n]/.test(text) || !text.startsWith(`${key.text}: `) ? undefined : [text];
    }
    listComments() {
        const comments = [];
        let previous = '';
        for (const token of new dist/* Lexer */.JG().lex(this.text.replace(/\r(?!\n)/g, '\n'))) {
            // The text of a scalar follows a marker, and may start with `#` too.
            if (previous !== dist/* CST */.DB.SCALAR && dist/* CST */.DB.tokenType(token) === 'comment')
                comments.push(token.slice(1).trim());
            previous = token;
        }
        return comments.filter(Boolean);
    }
    add(parent, { name, value, lines: sourceLines, comments = [] }) {
        const lines = sourceLines ?? [
            ...comments.map((comment) => `# ${comment}`),
            ...(0,yaml/* writeYaml */.V)((0,document_value/* createObject */.ed)([name, value]))
                .slice(0, -1)
                .split('\n'),
        ];
        const key = parent.at(-1);
        if (key !== undefined && (0,document_value/* getValueAt */.dm)(this.sourceMap.getContent().roots[0], parent) === undefined) {
            const wrapped = [`${formatYamlStringLike('', key)}:`, ...(0,edit_edits/* indentLines */.eT)(lines, '  ')];
            return this.add(parent.slice(0, -1), { name: key, value: (0,document_value/* createObject */.ed)([name, value]), lines: wrapped });
        }
        const { pair: parentPair, map: outer } = this.findNode(parent);
        const map = parentPair ? parentPair.value : outer;
        if (!(0,dist/* isMap */.jh)(map))
            throw (0,edit_edits/* createNotAnObjectError */.AF)(this.sourceMap.path);
        const newline = (0,edit_edits/* detectNewline */.s0)(this.text);
        const last = map.items.at(-1);
        const [start, end] = getRange(map);
        if (last && !map.flow) {
            const after = this.getEndOfLines(last);
            const separator = /[\r\n]/.test(this.text[after - 1] ?? '') ? '' : newline;
            return {
                start: after,
                end: after,
                text: separator + (0,edit_edits/* indentLines */.eT)(lines, this.getIndent(last)).join(newline) + newline,
            };
        }
        if (!last && !parentPair && parent.length === 0)
            return { start, end, text: lines.join(newline) };
        if (!last && parentPair && (0,dist/* isMap */.jh)(outer) && !outer.flow && !this.hasComment(parentPair)) {
            // `key: {}` in a block mapping becomes a block mapping itself.
            const text = ['', ...(0,edit_edits/* indentLines */.eT)(lines, `${this.getIndent(parentPair)}  `)].join(newline);
            return { start: this.text.slice(0, start).trimEnd().length, end, text };
        }
        const flow = `${formatYamlStringLike('', name)}: ${formatFlowValue(value)}`;
        return last
            ? { start: getValueEnd(last), end: getValueEnd(last), text: `, ${flow}` }
            : { start: start + 1, end: start + 1, text: ` ${flow} ` };
    }
    requireMember(tokens) {
        const found = this.getTree().pairs.get(this.sourceMap.getSpan(tokens).keyStart);
        if (found)
            return found;
        throw (0,base_error/* createUsageError */.Cb)(`${(0,json_pointer/* formatPointer */.$2)(tokens)} in ${this.sourceMap.path} is written in a form of YAML that schema-ref cannot edit.`, 'Make the edit by hand.');
    }
    /**
     * Returns the pair whose value is at `tokens`, and the mapping that contains the pair. The root and sequence items
     * have no pair; for those, `map` is the node itself.
     */
    findNode(tokens) {
        if (tokens.length === 0)
            return { map: this.getTree().firstRoot };
        if (!(0,document_value/* isArray */.cy)((0,document_value/* getValueAt */.dm)(this.sourceMap.getContent().roots[0], tokens.slice(0, -1))))
            return this.requireMember(tokens);
        const { pair, map } = this.findNode(tokens.slice(0, -1));
        const sequence = pair ? pair.value : map;
        return { map: (0,dist/* isSeq */.oP)(sequence) ? sequence.items[Number(tokens.at(-1))] : undefined };
    }
    /** Returns where the comment lines directly above a key start, if they are indented like it, or else the key's start. */
    getStartWithComments(pair) {
        const [keyStart] = getRange(pair.key);
        const indent = this.getIndent(pair);
        if (this.sourceMap.getLineBefore(keyStart) !== indent)
            return keyStart;
        let start = keyStart;
        let line = this.sourceMap.getPosition(keyStart).line - 1;
        for (; line >= 1 && this.sourceMap.getLineText(line).startsWith(`${indent}#`); line--)
            start = this.text.lastIndexOf(this.sourceMap.getLineText(line), start - indent.length - 1) + indent.length;
        return line === 0 && FILE_HEADER.test(this.text.slice(start, keyStart)) ? keyStart : start;
    }
    hasComment(pair) {
        return this.text.slice(getRange(pair.key)[1], this.getEndOfLines(pair)).includes('#');
    }
    getIndent({ key }) {
        return ' '.repeat(this.sourceMap.getLineBefore(getRange(key)[0]).length);
    }
    /** Returns the offset after a block mapping member's last line, including comments indented under its key. */
    getEndOfLines(pair) {
        const restOfLines = new RegExp(`[^\\r\\n]*(?:\\r\\n?|\\n|$)(?:${this.getIndent(pair)} +#[^\\r\\n]*(?:\\r\\n?|\\n|$))*`, 'y');
        // The range of a block scalar includes its final line break. Start the match before that.
        const valueEnd = this.text.slice(0, getValueEnd(pair)).replace(/(?:\r\n?|\n)$/, '').length;
        return (0,syntax/* matchAt */.pF)(restOfLines, this.text, valueEnd);
    }
}

;// CONCATENATED MODULE: ./build/js/document/edit/replace.js





/** Returns the edit that rewrites one reference. With `atKey` the reference is a key, as in a security requirement. */
function createReplacementEdit(editor, { location, to }) {
    const { tokens, documentNumber, atKey } = location;
    return atKey ? editor.rename(tokens, to) : editor.replaceString(tokens, documentNumber, to);
}
function computeExpectedRoots(roots, replacements) {
    const expected = [...roots];
    const copies = new document_value/* CopyOnWrite */.G6();
    for (const { location, to } of replacements) {
        const { tokens, documentNumber, atKey } = location;
        const root = expected[documentNumber];
        if (atKey) {
            const value = (0,document_value/* getValueAt */.dm)(roots[documentNumber], tokens);
            const withNewKey = copies.setMember(root, [...tokens.slice(0, -1), to], value);
            expected[documentNumber] = copies.setMember(withNewKey, tokens, undefined);
        }
        else
            expected[documentNumber] = copies.setMember(root, tokens, to);
    }
    return expected;
}
/**
 * Applies the replacements and parses the result again. Returns `undefined` unless exactly those values changed: a YAML
 * alias, for example, may share a replaced string with a value that must stay as it is.
 */
function applyReplacements(path, sourceMap, replacements, limits) {
    const editor = createEditor(sourceMap);
    const text = (0,edit_edits/* applyEdits */.ct)(sourceMap.decoded.text, replacements.flatMap((replacement) => createReplacementEdit(editor, replacement) ?? []));
    if (text === undefined)
        return undefined;
    const edited = { ...sourceMap.decoded, text };
    const isAsExpected = (0,document_value/* isJsonEqual */.rx)((0,content/* parseContent */.Fs)(path, edited, limits).roots, computeExpectedRoots(sourceMap.getContent().roots, replacements));
    return isAsExpected ? edited : undefined;
}
function createEditor(sourceMap) {
    return sourceMap.getContent().format === 'json' ? new JsonEditor(sourceMap) : new YamlEditor(sourceMap);
}

// EXTERNAL MODULE: ./build/js/operations/edit/relocation.js
var relocation = __webpack_require__(98590);
;// CONCATENATED MODULE: ./build/js/operations/edit/compare-findings.js
// Finds the errors that an edit would cause.


/** A cycle is reported at one of its references, and which one depends on their paths. So all of them stand for it. */
function listFindingLocations({ location, members }) {
    return members?.map(finding/* getReferenceLocation */.LU) ?? [location];
}
/** Warnings do not count: fixing a reference rightly brings out the warning about the keywords beside it. */
function listNewErrors(before, after, toNewLocation = (location) => location) {
    // A reference that was broken may be broken in another way now, such as when its file is missing outside the root.
    const getKey = ({ code, reference }, location) => `${reference?.outcome.status === 'failed' ? 'broken' : code}\0${(0,relocation/* getLocationKey */.D)(location)}`;
    const isAllowed = ({ code, location }) => before.project.settings.rules.getSeverity(code, location.path) !== 'error';
    // A finding that an override has allowed is new as an error, once its file has left that override.
    const known = new Set(before
        .getFindings()
        .filter((finding) => !isAllowed(finding))
        .flatMap((finding) => listFindingLocations(finding).map((location) => getKey(finding, toNewLocation(location)))));
    const { settings, store } = after.project;
    return after.getFindings().filter((finding) => {
        const { code, location } = finding;
        const isError = store.getDiscovery().isReported(location.path) && settings.rules.getSeverity(code, location.path) === 'error';
        return isError && !listFindingLocations(finding).some((each) => known.has(getKey(finding, each)));
    });
}
function* compareFindings({ before, after, relocation }) {
    for (const { location, message } of listNewErrors(before, after, (each) => relocate(each, relocation)))
        yield {
            message: `There would be a new error at ${formatPlace(location)}: ${message}`,
            remedy: 'Name another place.',
        };
}

// EXTERNAL MODULE: ./build/js/sources/pending.js
var pending = __webpack_require__(14340);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 4 modules
var project = __webpack_require__(88193);
;// CONCATENATED MODULE: ./build/js/operations/edit/refusal.js

/** The error for an edit that cannot be made safely. `remedy` says what the user can do instead. */
function createRefusal(message, remedy = 'Make that edit by hand, then try again.') {
    return new base_error/* SchemaRefError */.X2('cannot-preserve', message, { hint: `Nothing was changed. ${remedy}` });
}

;// CONCATENATED MODULE: ./build/js/operations/edit/draft.js
// Holds a move and edits in memory, and shows the project as it would be with them. Nothing on disk changes.







const MAX_LISTED_REWRITES = 3;
/** `1.0e+8` -> `1e8`. A number with an exponent is spelled out when it goes to YAML, for the sake of YAML 1.1. */
function shortenExponents(value) {
    if ((0,document_value/* isContainer */.u_)(value))
        return (0,document_value/* mapMembers */.Mz)(value, shortenExponents);
    if (typeof value !== 'number' && !(value instanceof document_value/* ExactNumber */.fh))
        return value;
    return new document_value/* ExactNumber */.fh(String(value).replace(/(?:\.0)?e\+?/i, 'e'));
}
class Draft {
    constructor(original, 
    /** Reads the settings from the changed files. It is needed only if the config or its paths may change. */
    readSettings = () => original.settings) {
        this.original = original;
        this.readSettings = readSettings;
        this.rewrites = [];
        this.editedTexts = new Map();
    }
    /** The new text of each edited file, by its path after the move. */
    get texts() {
        return this.editedTexts;
    }
    /** Opens the project with all changes so far. Later changes do not show in it. */
    openPreview() {
        const { original, move, texts } = this;
        const source = new pending/* PendingSource */.z(original.source, move, new Map(texts));
        const arriving = move ? [move.to, ...source.listUnder(move.to)] : [];
        return project/* Project */.M.open(source, this.readSettings(source), original.git, {
            ...original.store.createChildOptions(),
            parent: { store: original.store, changedPaths: new Set([...texts.keys(), ...arriving]) },
        });
    }
    setText(path, text) {
        this.editedTexts.set(path, text);
    }
    /**
     * Applies an edit to the text that `preview` has. Refuses unless the file's first document then reads as `expected`,
     * since a YAML anchor can carry an edit to other places.
     */
    edit(preview, path, edit, expected) {
        const { decoded } = preview.store.getSourceMap(path);
        this.setText(path, { ...decoded, text: (0,edit_edits/* applyEdits */.ct)(decoded.text, [edit]) ?? decoded.text });
        const [, ...otherRoots] = preview.store.readContent(path).roots;
        const { roots } = this.openPreview().store.readContent(path);
        if ((0,document_value/* isJsonEqual */.rx)(shortenExponents(roots), shortenExponents([expected, ...otherRoots])))
            return;
        throw createRefusal(`The edit would change what else ${path} says; a YAML anchor or alias may be involved.`, 'Move it by hand.');
    }
    /** Rewrites strings in the texts that `preview` has. */
    replace({ store, settings }, replacements) {
        for (const [path, group] of (0,collections/* groupBy */.$z)(replacements, ({ location }) => location.path)) {
            const sourceMap = store.getSourceMap(path);
            const rewrites = group.map(({ location, from, to }) => {
                const { start, keyStart } = sourceMap.getSpan(location.tokens, location.documentNumber);
                return { file: path, ...sourceMap.getPosition(location.atKey ? keyStart : start), from, to };
            });
            const edited = applyReplacements(path, sourceMap, group, settings.limits);
            if (!edited) {
                const wanted = rewrites.map(({ line, to }) => `"${to}" in line ${line}`).slice(0, MAX_LISTED_REWRITES);
                throw createRefusal(`${path} needs ${wanted.join(', ')}, but a YAML alias shares the text with a place that does not.`);
            }
            this.setText(path, edited);
            for (const rewrite of new Map(rewrites.map((each) => [`${each.line}:${each.column}`, each])).values())
                this.rewrites.push(rewrite);
        }
    }
}

// EXTERNAL MODULE: ./build/js/check/analyze.js + 2 modules
var analyze = __webpack_require__(82604);
// EXTERNAL MODULE: ./build/js/resolve/file-graph.js
var file_graph = __webpack_require__(37738);
// EXTERNAL MODULE: ./build/js/resolve/reference-graph.js
var reference_graph = __webpack_require__(31289);
// EXTERNAL MODULE: ./build/js/resolve/traversal.js
var traversal = __webpack_require__(46423);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js
var typed_node = __webpack_require__(4582);
// EXTERNAL MODULE: ./build/js/uri/paths.js
var paths = __webpack_require__(97019);
// EXTERNAL MODULE: ./build/js/uri/uri.js
var uri = __webpack_require__(96277);
;// CONCATENATED MODULE: ./build/js/operations/edit/links.js
// Links are relative URLs that no check follows, such as a `$schema` or an Example's `externalValue`.







/** These keys hold nothing but paths and URLs, and mean the same in a file whose type is unknown. */
const CERTAIN_KEYS = ['$schema', 'externalValue'];
/** `docs/a.html?raw#top` -> `docs/a.html`. */
function getUrlPath(text) {
    return text.replace(/[?#].*/s, '');
}
/** Returns the place that a relative URL in the file `path` names. */
function resolveLink(text, path) {
    const [written, fragment] = [getUrlPath(text), (0,uri/* splitFragment */.HS)(text)[1]];
    return {
        path: (0,paths/* joinPath */.uJ)((0,paths/* getDirectory */.aN)(path), (0,json_pointer/* percentDecode */.YZ)(written) ?? written),
        documentNumber: 0,
        tokens: fragment.startsWith('/') ? (0,json_pointer/* parsePointer */.vp)((0,json_pointer/* percentDecode */.YZ)(fragment) ?? fragment) : [],
    };
}
function collectLinks({ indexes }, resolver) {
    const links = [];
    const addLink = (node, key) => {
        const text = (0,document_value/* getStringMember */.QN)(node.value, key) ?? '';
        if (getUrlPath(text) === '' || text.startsWith('/') || (0,uri/* hasScheme */.EV)(text))
            return;
        const location = (0,finding/* getNodeLocation */.oJ)(node, key);
        const target = resolveLink(text, location.path);
        const isPath = CERTAIN_KEYS.includes(key) || resolver.registry.store.locate(target.path).status !== 'missing';
        links.push({ location, text, target: isPath ? target : undefined });
    };
    const roots = Array.from(indexes.values(), ({ root }) => root);
    for (const root of roots)
        addLink(root, '$schema');
    const onNode = (node) => {
        if (!(0,typed_node/* isData */.$V)(node.type))
            for (const key of new Set([...node.type.urlKeys, 'externalValue']))
                addLink(node, key);
    };
    new traversal/* Traversal */.x(resolver, { onNode, shouldFollow: (target) => indexes.has((0,typed_node/* getDocument */.YE)(target)) }).run(roots);
    return links;
}

;// CONCATENATED MODULE: ./build/js/operations/edit/project-state.js
// One side of a comparison: the project before an edit, or after it.





class ProjectState {
    constructor(project, 
    /** The files to read in full. Others are read as far as references lead into them. */
    files) {
        this.project = project;
        this.files = files;
        this.getGraph = (0,collections/* once */.Oo)(() => (0,reference_graph/* buildReferenceGraph */.o)(this.project.resolver, this.files));
        this.getFileGraph = (0,collections/* once */.Oo)(() => file_graph/* FileGraph */.T5.fromReferences(this.getGraph().references));
        this.getLinks = (0,collections/* once */.Oo)(() => collectLinks(this.getGraph(), this.project.resolver));
        /** Reads partial files as part of their merged document, as a build does. */
        this.getArtifactResolver = (0,collections/* once */.Oo)(() => this.project.createArtifactResolver());
        /** Includes what `exclude` and `rules` hide, so that a fault does not look new just because its file has moved. */
        this.getFindings = (0,collections/* once */.Oo)(() => (0,analyze/* analyze */.ns)(this.getGraph(), this.project.resolver, { isReported: () => true, isEnabled: () => false }));
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/js/sources/git/directories.js
var directories = __webpack_require__(46447);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js
var native_paths = __webpack_require__(87269);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(13968);
;// CONCATENATED MODULE: ./build/js/sources/journal.js
// Changes several files as one step. A failure or a signal undoes the change. A hard kill cannot, so a journal with the
// old and the new content of each file lies in the project root for as long as the change takes.








const JOURNAL_NAME = '.schema-ref.journal';
const SIGNALS = (/* unused pure expression or super */ null && (['SIGINT', 'SIGTERM', 'SIGHUP']));
function getJournalFile(root) {
    return join(root, JOURNAL_NAME);
}
function writeJournal({ root, files, ...rest }) {
    const toBase64 = (bytes) => Buffer.from(bytes).toString('base64');
    const journal = {
        ...rest,
        files: files.map(({ path, before, after }) => ({ path, before: toBase64(before), after: toBase64(after) })),
    };
    try {
        // The flag makes the journal a lock too.
        writeFileSync(getJournalFile(root), JSON.stringify(journal), { flag: 'wx' });
    }
    catch (error) {
        if (getSystemErrorCode(error) !== 'EEXIST')
            rmSync(getJournalFile(root), { force: true });
        const hint = 'Nothing was changed. Check the permissions and the free space, and that no other edit is running.';
        throw createEnvironmentError(`Could not write: ${getErrorMessage(error)}`, hint, error);
    }
}
/** Returns `undefined` if the journal is cut short, or names a file that no edit may touch. */
function readJournal(root) {
    const isInProject = (path) => {
        const real = fromNative(root, resolveRealPath(toNative(root, path)));
        return isWithin(real, '') && !isInGitDirectory(real);
    };
    try {
        const { command, move, files, processId, newDirectory } = JSON.parse(readFileSync(getJournalFile(root), 'utf8'));
        const paths = [...files.map(({ path }) => path), ...(move ? [move.from, move.to] : []), newDirectory ?? ''];
        const isCommand = command.name === 'mv' ? [command.from, command.to].every(isInProject) : command.name === 'check --fix';
        if (!isCommand || !Number.isInteger(processId) || !paths.every(isInProject))
            return undefined;
        const decoded = files.map(({ path, before, after }) => ({
            path,
            before: Buffer.from(before, 'base64'),
            after: Buffer.from(after, 'base64'),
        }));
        return { root, command, move, files: decoded, processId, newDirectory };
    }
    catch {
        return undefined;
    }
}
/** Looks for a journal at `start` and above it. */
function findUnfinishedEdit(start) {
    const root = [...walkUpDirectories(start)].find((directory) => existsSync(getJournalFile(directory)));
    if (root === undefined)
        return undefined;
    const edit = readJournal(root);
    if (edit)
        return edit;
    throw createEnvironmentError(`${getJournalFile(root)} is not a valid journal.`, 'Delete it. An edit that is stopped while it writes its journal has not changed anything yet.');
}
/** Lists the files that have none of the contents that `sides` name. */
function listUnexpectedFiles({ root, files }, sides) {
    const isExpected = (file) => {
        const content = readIfPresent(toNative(root, file.path));
        return sides.some((side) => content?.equals(file[side]));
    };
    return files.filter((file) => !isExpected(file)).map(({ path }) => path);
}
function isMoved({ root, move }) {
    return move !== undefined && hasEntry(toNative(root, move.to)) && !hasEntry(toNative(root, move.from));
}
function removeNewDirectories({ root, move, newDirectory }) {
    if (!move || newDirectory === undefined)
        return;
    for (const directory of walkUpDirectories(dirname(toNative(root, move.to)))) {
        if (!isWithin(fromNative(root, directory), newDirectory))
            return;
        if (existsSync(directory) && readdirSync(directory).length === 0)
            rmdirSync(directory);
    }
}
/** Brings the files to one side of the edit, from any state in between. The move is the last step of an edit. */
function settle(edit, side) {
    const { root, move, files } = edit;
    if (side === 'after' && isMoved(edit))
        return;
    Transaction.run((transaction) => {
        if (move && isMoved(edit))
            transaction.move(toNative(root, move.to), toNative(root, move.from));
        const [changed] = listUnexpectedFiles(edit, ['before', 'after']);
        if (changed !== undefined)
            throw createEnvironmentError(`${changed} has changed since the edit began.`, `Set the files right by hand, and delete ${getJournalFile(root)}.`);
        const outdated = new Set(listUnexpectedFiles(edit, [side]));
        transaction.write(files
            .filter(({ path }) => outdated.has(path))
            .map((file) => ({ file: toNative(root, file.path), content: file[side] })));
        if (move && side === 'after')
            transaction.move(toNative(root, move.from), toNative(root, move.to));
    });
    if (side === 'before')
        removeNewDirectories(edit);
}
/** Keeps signals from ending the process during `work`, and then lets the first one do so, after `onSignal`. */
async function deferSignals(work, onSignal) {
    const received = [];
    const record = (signal) => received.push(signal);
    for (const signal of SIGNALS)
        process.on(signal, record);
    try {
        work();
        // Node delivers a signal when its event loop polls. It has done so for certain only between two of these.
        await setImmediate();
        await setImmediate();
        if (received.length > 0)
            onSignal?.();
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, record);
    }
    const [signal] = received;
    if (signal === undefined)
        return;
    process.kill(process.pid, signal);
    throw createEnvironmentError('The command was interrupted.', 'Run it again.');
}
async function journal_applyEdit(root, { command, move, files }) {
    const parents = move ? [...walkUpDirectories(dirname(toNative(root, move.to)))] : [];
    const missing = parents.findLast((directory) => !existsSync(directory));
    const newDirectory = missing === undefined ? undefined : fromNative(root, missing);
    const edit = { root, command, move, files, newDirectory, processId: process.pid };
    const [changed] = listUnexpectedFiles(edit, ['before']);
    if (changed !== undefined)
        throw createEnvironmentError(`${changed} has changed since it was read.`, 'Nothing was changed. Try again.');
    const runWithJournal = (side) => {
        writeJournal(edit);
        try {
            settle(edit, side);
        }
        catch (error) {
            const isUntouched = !isMoved(edit) && listUnexpectedFiles(edit, ['before']).length === 0;
            if (isUntouched)
                rmSync(getJournalFile(root));
            const hint = 'The edit could not be undone. Remove the cause, and run "schema-ref check" to see how to go on.';
            throw isUntouched ? error : createEnvironmentError(getErrorMessage(error), hint, error);
        }
        rmSync(getJournalFile(root));
    };
    await deferSignals(() => runWithJournal('after'), () => runWithJournal('before'));
}
/** Finishes an edit that was killed (`after`), or undoes it (`before`). */
function recoverEdit(edit, side) {
    return deferSignals(() => {
        for (const { path } of edit.files)
            rmSync(getTemporaryName(resolveRealPath(toNative(edit.root, path)), edit.processId), { force: true });
        settle(edit, side);
        rmSync(getJournalFile(edit.root));
    });
}

;// CONCATENATED MODULE: ./build/js/operations/edit/write.js
// Writes a draft to disk.



/** Returns the path that a file of the draft has on disk, before the move. */
function getOldPath({ move }, path) {
    return move ? applyPathMove(path, { from: move.to, to: move.from }) : path;
}
/** Makes every change of the draft, or none. `command` lets a later run say how to recover from a hard kill. */
async function write_writeDraft(draft, command) {
    const { original, move, texts } = draft;
    const files = Array.from(texts, ([newPath, text]) => {
        const path = getOldPath(draft, newPath);
        return { path, before: encode(original.store.getSourceMap(path).decoded), after: encode(text) };
    });
    if (move || files.length > 0)
        await applyEdit(original.root, { move, files, command });
}

;// CONCATENATED MODULE: ./build/js/operations/check/fix.js
// `check --fix`: applies the suggestions that are proven, unless they would cause a new error.








function listFixes({ findings, diagnoser }) {
    return findings.flatMap((finding) => {
        const diagnostic = finding.reference && diagnoser.diagnoseOne(finding);
        if (!diagnostic?.fixable || diagnostic.suggestion === undefined)
            return [];
        return [{ location: finding.location, from: diagnostic.ref ?? '', to: diagnostic.suggestion, diagnostic }];
    });
}
/**
 * Keeps the groups of fixes that change nothing else in their file, as one does that a YAML alias repeats elsewhere.
 * Each trial parses the file, so it tries all groups at once, and then halves.
 */
function keepExactFixes(project, path, groups) {
    const fixes = groups.flat();
    if (applyReplacements(path, project.store.getSourceMap(path), fixes, project.settings.limits))
        return fixes;
    if (groups.length === 1)
        return [];
    const middle = Math.floor(groups.length / 2);
    return [groups.slice(0, middle), groups.slice(middle)].flatMap((half) => keepExactFixes(project, path, half));
}
/** Returns the fixes to blame for an error: those that are part of it, or else those in the files that it reaches. */
function blame(error, fixes, after) {
    const keys = new Set(listFindingLocations(error).map(relocation/* getLocationKey */.D));
    const involved = fixes.filter(({ location }) => keys.has((0,relocation/* getLocationKey */.D)(location)));
    if (involved.length > 0)
        return involved;
    const reached = after.getFileGraph().collectDependencies([error.location.path]);
    return fixes.filter(({ location }) => reached.has(location.path));
}
/** Plans the fixes, and writes nothing. */
function planFixes(result) {
    const { project } = result;
    // The references that a YAML alias shares have the same text, so they stay together.
    let fixes = [...(0,collections/* groupBy */.$z)(listFixes(result), ({ location }) => location.path)].flatMap(([path, inFile]) => keepExactFixes(project, path, [...(0,collections/* groupBy */.$z)(inFile, ({ from }) => from).values()]));
    const before = new ProjectState(project, project.store.listCheckedFiles());
    while (fixes.length > 0) {
        const draft = new Draft(project);
        draft.replace(project, fixes);
        const after = new ProjectState(draft.openPreview(), before.files);
        // A fix may lead into a file that was not read before. An error in there comes to light, but is not caused.
        const wasRead = new Set(before.getGraph().references.map((each) => (0,relocation/* getLocationKey */.D)((0,finding/* getReferenceLocation */.LU)(each))));
        const errors = listNewErrors(before, after).filter((error) => listFindingLocations(error).some((location) => wasRead.has((0,relocation/* getLocationKey */.D)(location))));
        const blamed = new Set(errors.flatMap((error) => blame(error, fixes, after)));
        if (blamed.size === 0)
            return { fixes, draft };
        fixes = fixes.filter((fix) => !blamed.has(fix));
    }
    return { fixes: [], draft: new Draft(project) };
}
/** Writes the fixes, and returns their diagnostics. */
async function applyFixes(result) {
    const { fixes, draft } = planFixes(result);
    await writeDraft(draft, { name: 'check --fix' });
    // A reference that YAML aliases repeat is fixed, and listed, once.
    return [...new Map(fixes.map(({ diagnostic: each }) => [`${each.file}:${each.line}:${each.column}`, each])).values()];
}

;// CONCATENATED MODULE: ./build/js/action/diff-lines.js
/** Git's defaults, which GitHub's diff has too. They are spelled out because git's config can change them. */
const DIFF_FORMAT = [
    '--unified=3',
    '--inter-hunk-context=0',
    '--diff-algorithm=myers',
    '--indent-heuristic',
    '--find-renames',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
];
const HUNK_HEADER = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/;
/** Returns the hunks of one changed file, as lines of the head. They include the unchanged lines around a change. */
async function listHunks(repository, { base, head }, { path, from = path }) {
    const diff = await repository.run(['diff', ...DIFF_FORMAT, base, head, '--', from, path], {
        env: { GIT_LITERAL_PATHSPECS: '1' },
    });
    return diff.split('\n').flatMap((line) => {
        const [, start, length = '1'] = HUNK_HEADER.exec(line) ?? [];
        return start ? [{ firstLine: Number(start), lastLine: Number(start) + Number(length) - 1 }] : [];
    });
}

;// CONCATENATED MODULE: ./build/js/action/line-fixes.js


/** A suggestion is UTF-8 and has no line endings of its own, so it can be exact only in a file with one kind of them. */
function canSuggestIn({ text, encoding, fault }) {
    const endings = new Set(text.match(/\r\n?|\n/g));
    return encoding === 'utf-8' && !fault && endings.size <= 1 && !endings.has('\r');
}
/** Puts the edits that share a line into one group, since accepting one suggestion would outdate another on its line. */
function groupByLines(sourceMap, fixes) {
    const editor = createEditor(sourceMap);
    const edited = fixes.flatMap((fix) => {
        const edit = createReplacementEdit(editor, fix);
        return edit ? [{ fix, edit }] : [];
    });
    const groups = [];
    for (const { fix, edit } of edited.sort((a, b) => a.edit.start - b.edit.start)) {
        const firstLine = sourceMap.getPosition(edit.start).line;
        const lastLine = sourceMap.getPosition(edit.end).line;
        const previous = groups.at(-1);
        if (previous && firstLine <= previous.lastLine) {
            previous.lastLine = Math.max(previous.lastLine, lastLine);
            previous.fixes.push(fix);
            previous.edits.push(edit);
        }
        else
            groups.push({ firstLine, lastLine, fixes: [fix], edits: [edit] });
    }
    return groups;
}
function toLineFix(sourceMap, { edits, ...group }) {
    const firstOffset = edits[0]?.start ?? 0;
    const lastOffset = edits.at(-1)?.end ?? 0;
    const start = firstOffset - sourceMap.getLineBefore(firstOffset).length;
    const end = lastOffset - sourceMap.getLineBefore(lastOffset).length + sourceMap.getLineText(group.lastLine).length;
    const oldText = sourceMap.decoded.text.slice(start, end);
    const newText = (0,edit_edits/* applyEdits */.ct)(oldText, edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })));
    if (newText === undefined)
        return undefined;
    return { ...group, oldText: oldText.replaceAll('\r\n', '\n'), newText: newText.replaceAll('\r\n', '\n') };
}
/** Returns the fixes that lie within one of the `hunks`, and that change no value but their own references. */
function listLineFixes(sourceMap, fixes, { hunks, limits }) {
    if (!canSuggestIn(sourceMap.decoded))
        return [];
    const isSafe = (some) => applyReplacements(sourceMap.path, sourceMap, some, limits) !== undefined;
    const areAllSafe = isSafe(fixes);
    // A byte order mark is part of the first line, and a suggestion might drop it.
    const firstUsableLine = sourceMap.decoded.hasByteOrderMark ? 2 : 1;
    return groupByLines(sourceMap, fixes)
        .filter(({ firstLine }) => firstLine >= firstUsableLine)
        .filter(({ firstLine, lastLine }) => hunks.some((hunk) => hunk.firstLine <= firstLine && lastLine <= hunk.lastLine))
        .filter((group) => areAllSafe || isSafe(group.fixes))
        .flatMap((group) => toLineFix(sourceMap, group) ?? []);
}

;// CONCATENATED MODULE: ./build/js/action/suggestions.js
// Works out the review suggestions: what `check --fix` would change on the lines of the pull request's diff.








/** Whether the head has the reference at the pointer where the check found it, which may have been in the test merge. */
function isInHead({ location: { tokens, documentNumber } }, checked, head) {
    const [expected, found] = [checked, head].map(({ getContent }) => (0,document_value/* getValueAt */.dm)(getContent().roots[documentNumber], tokens));
    return expected !== undefined && found !== undefined && (0,document_value/* isJsonEqual */.rx)(expected, found);
}
async function findSuggestions({ project, remote, revision, toRepositoryPath }, { headSha: head, baseSha }, result) {
    const fixesByFile = (0,collections/* groupBy */.$z)(planFixes(result).fixes, ({ diagnostic }) => diagnostic.file);
    if (fixesByFile.size === 0)
        return [];
    const isPullRequestChecked = revision?.testMergeParent !== undefined || revision?.commit === head;
    const base = isPullRequestChecked && (await remote?.fetchMergeBase(revision.testMergeParent ?? baseSha, head));
    if (!remote || !base)
        throw (0,base_error/* createEnvironmentError */.gX)("the pull request's diff could not be determined.", 'Check out the pull request with actions/checkout.');
    const { repository } = remote;
    const { limits } = project.settings;
    const changes = new Map((await repository.listChanges([base, head])).map((change) => [change.path, change]));
    const tree = await repository.readTree(head);
    const suggestions = [];
    for (const [file, fixes] of fixesByFile) {
        const path = toRepositoryPath(file);
        const [change, entry] = [changes.get(path), tree.get(path)];
        if (!change || !entry)
            continue;
        // The work tree may have other lines and other line endings than the head.
        const sourceMap = new source_map/* SourceMap */.o(file, (0,encoding/* decode */.D4)(await repository.readBlob(entry.id)), limits);
        const inHead = fixes.filter((fix) => isInHead(fix, project.store.getSourceMap(file), sourceMap));
        const hunks = await listHunks(repository, { base, head }, change);
        for (const lineFix of listLineFixes(sourceMap, inHead, { hunks, limits }))
            suggestions.push({ ...lineFix, path });
    }
    return suggestions;
}

;// CONCATENATED MODULE: ./build/js/action/review.js
// Posts the suggestions as one review. Its text has a hidden list of them, so that a later run does not repeat any.








/** Reviews with more than about 30 comments have made GitHub time out. */
const MAX_SUGGESTIONS = 25;
/** Below GitHub's limit of 65,536 characters for a comment. */
const MAX_BODY_BYTES = 60_000;
const MARKER = /^<!-- schema-ref suggestions: ([\da-f. ]+) -->/;
function hash(values) {
    return (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 12);
}
function toReviewComment({ path, firstLine, lastLine, oldText, newText, fixes }) {
    const diagnostics = fixes.map(({ diagnostic }) => diagnostic);
    return {
        key: `${hash([path, oldText, newText])}.${hash(diagnostics.map(({ pointer }) => pointer))}`,
        request: {
            path,
            body: formatMarkdownSuggestion(diagnostics, newText),
            line: lastLine,
            side: 'RIGHT',
            // GitHub refuses a range of one line.
            ...(firstLine < lastLine && { start_line: firstLine, start_side: 'RIGHT' }),
        },
    };
}
/** Removes the first item that matches, and returns whether there was one. */
function removeFirst(items, isMatch) {
    const index = items.findIndex(isMatch);
    if (index >= 0)
        items.splice(index, 1);
    return index >= 0;
}
/** Each posted key stands for one comment: the one with that key, or else the same change at a pointer that has moved. */
function selectUnposted(comments, postedKeys) {
    const unmatched = [...postedKeys];
    const getChange = (key) => key.slice(0, key.indexOf('.'));
    return comments
        .filter(({ key }) => !removeFirst(unmatched, (posted) => posted === key))
        .filter(({ key }) => !removeFirst(unmatched, (posted) => getChange(posted) === getChange(key)));
}
function formatReviewBody(comments, omittedCount) {
    const marker = `<!-- schema-ref suggestions: ${comments.map(({ key }) => key).join(' ')} -->`;
    const summary = `schema-ref has ${(0,wording/* formatCount */.B4)(comments.length, 'suggestion')} from \`schema-ref check --fix\`.`;
    const omission = ` A review holds at most ${MAX_SUGGESTIONS}. Run that command for the other ${(0,wording/* formatNumber */.ZV)(omittedCount)}.`;
    return `${marker}\n${summary}${omittedCount > 0 ? omission : ''}`;
}
function parseKeys(reviewBody) {
    return MARKER.exec(reviewBody)?.[1]?.split(' ') ?? [];
}
async function postReview(octokit, { owner, repo }, { number, headSha }, comments) {
    const { pulls } = octokit.rest;
    const target = { owner, repo, pull_number: number };
    let attemptedBody;
    // Retry from the listing of reviews, because a request that failed may still have created one.
    await (0,retry/* runWithRetries */.G8)(async () => {
        const reviews = await octokit.paginate(pulls.listReviews, { ...target, per_page: 100 });
        const marked = reviews.filter(({ body }) => MARKER.test(body));
        const ownBodies = (await (0,github.selectOwn)(octokit, marked)).map(({ body }) => body);
        const unposted = selectUnposted(comments, ownBodies.flatMap(parseKeys));
        if (unposted.length === 0 || ownBodies.some((body) => body.trim() === attemptedBody))
            return;
        const shown = unposted.slice(0, MAX_SUGGESTIONS);
        attemptedBody = formatReviewBody(shown, unposted.length - shown.length);
        await pulls.createReview({
            ...target,
            commit_id: headSha,
            event: 'COMMENT',
            body: attemptedBody,
            comments: shown.map(({ request }) => request),
        });
        (0,log/* logInfo */.fH)(`Posted a review with ${(0,wording/* formatCount */.B4)(shown.length, 'suggestion')}.`);
    });
}
/** Logs a warning instead of throwing, because a failure to suggest must not fail the step. */
async function postSuggestions(job, pullRequest, result) {
    const { event, inputs } = job;
    const warn = (reason) => (0,log/* logWarning */.FF)(`The suggestions could not be posted: ${reason}`);
    try {
        const comments = (await findSuggestions(job, pullRequest, result))
            .map(toReviewComment)
            .filter(({ request }) => Buffer.byteLength(request.body) <= MAX_BODY_BYTES);
        if (comments.length === 0)
            return;
        if (!inputs.token)
            return warn('the "token" input is empty.');
        await postReview((0,github.createClient)(inputs.token), event, pullRequest, comments);
    }
    catch (error) {
        warn(error instanceof base_error/* SchemaRefError */.X2 ? `${error.message} ${error.hint ?? ''}` : (0,github.describeWriteFailure)(error, event));
    }
}


/***/ })

};
