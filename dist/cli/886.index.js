"use strict";
exports.id = 886;
exports.ids = [886];
exports.modules = {

/***/ 3886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vendor: () => (/* binding */ vendor_vendor)
});

// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(5702);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/config/lock.js
var config_lock = __webpack_require__(1802);
// EXTERNAL MODULE: ./build/js/document/content.js + 5 modules
var content = __webpack_require__(6882);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __webpack_require__(6113);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/document/value.js
var value = __webpack_require__(9691);
// EXTERNAL MODULE: external "node:dns"
var external_node_dns_ = __webpack_require__(610);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./node_modules/https-proxy-agent/dist/index.js + 4 modules
var dist = __webpack_require__(5833);
// EXTERNAL MODULE: ./node_modules/proxy-from-env/index.js
var proxy_from_env = __webpack_require__(8182);
// EXTERNAL MODULE: ./build/js/base/version.js
var version = __webpack_require__(6994);
;// CONCATENATED MODULE: ./build/js/sources/http/hosts.js
// Which hosts a download may reach, and which headers each of them gets.



const HEADERS_VARIABLE = 'SCHEMA_REF_HEADERS';
const PRIVATE_V4 = ['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12'];
const RESERVED_V4 = ['192.0.0.0/24', '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3'];
/** With the prefixes that tunnel IPv4. Mapped IPv4 addresses are matched against the IPv4 ranges. */
const PRIVATE_V6 = ['::/96', '64:ff9b::/96', '64:ff9b:1::/48', '2002::/16', 'fc00::/7', 'fe80::/9', 'ff00::/8'];
const privateRanges = (0,collections/* once */.Oo)(() => {
    const ranges = new external_node_net_.BlockList();
    for (const range of [...PRIVATE_V4, ...RESERVED_V4, ...PRIVATE_V6]) {
        const [network = '', bits] = range.split('/');
        ranges.addSubnet(network, Number(bits), network.includes(':') ? 'ipv6' : 'ipv4');
    }
    return ranges;
});
function isPrivateAddress(address) {
    return privateRanges().check(address, (0,external_node_net_.isIP)(address) === 6 ? 'ipv6' : 'ipv4');
}
class HostPolicy {
    trusted;
    headers;
    /** `headerLines` has one `host Name: value` on each line. */
    constructor(allowed, headerLines = '') {
        this.trusted = new Set(allowed.map((host) => host.toLowerCase()));
        const lines = headerLines.split(/\r?\n/).filter((line) => line.trim() !== '');
        this.headers = lines.map((line, index) => {
            const [, host, name, value] = /^\s*(\S+)\s+([\w!#$%&'*+.^`|~-]+):\s*([ -~]*?)\s*$/.exec(line) ?? [];
            if (host && name && value)
                return { host: host.toLowerCase().replace(/\/$/, ''), name, value };
            // The line itself is a secret, so only its number is shown.
            throw (0,base_error/* usageError */.Wp)(`Line ${index + 1} of ${HEADERS_VARIABLE} is malformed, or its value is empty.`, 'Write each line as: host Header-Name: value');
        });
    }
    /** The user's own files name this host, which is as good as allowing it. */
    trust(url) {
        this.trusted.add(url.host);
    }
    mayBePrivate(url) {
        return this.trusted.has(url.host) || (url.port === '' && this.trusted.has(url.hostname));
    }
    /** A secret goes over plain HTTP only to this machine, or to a host that is written with `http://`. */
    headersFor(url) {
        const isSafe = url.protocol === 'https:' || /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(url.hostname);
        const own = this.headers.filter(({ host }) => host === url.origin || (isSafe && host === url.host));
        return Object.fromEntries(own.map(({ name, value }) => [name, value]));
    }
}

;// CONCATENATED MODULE: ./build/js/sources/http/download.js









const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const SIGN_IN_HINT = `If the host needs a token, pass it in ${HEADERS_VARIABLE} as "host Header-Name: value".`;
function downloadError(url, reason, hint, cause) {
    return new base_error/* SchemaRefError */.X2('download-failed', `${url}: ${reason}`, { hint, uri: url, cause });
}
function privateError(url, host) {
    return downloadError(url, `${host} has a private address.`, `If you trust it, pass --allow-host ${host} or list it under vendor.allowHosts.`);
}
/** Judges the very address that is connected to, so that a name cannot change its answer in between. */
function publicLookup(refusal) {
    return (hostname, options, done) => {
        (0,external_node_dns_.lookup)(hostname, options, (error, address, family) => {
            const addresses = Array.isArray(address) ? address.map((each) => each.address) : [address];
            done(error ?? (addresses.some(isPrivateAddress) ? refusal : null), address, family);
        });
    };
}
/**
 * A proxy would look the name up again, and might get another answer. So a host that is not trusted is looked up here,
 * and the proxy is asked for that very address.
 */
async function throughProxy(url, proxy, refusal, signal) {
    const agent = new dist/* HttpsProxyAgent */.b(proxy, { signal });
    if (!refusal || (0,external_node_net_.isIP)(url.hostname.replace(/^\[|\]$/g, '')))
        return { agent };
    const address = await new Promise((resolve, reject) => publicLookup(refusal)(url.hostname, {}, (error, found) => (error ? reject(error) : resolve(String(found)))));
    return { agent, hostname: address, servername: url.hostname };
}
async function request(url, original, policy, signal) {
    const guarded = !policy.mayBePrivate(url);
    const literal = url.hostname.replace(/^\[|\]$/g, '');
    if (guarded && (0,external_node_net_.isIP)(literal) && isPrivateAddress(literal))
        throw privateError(original, url.host);
    const headers = {
        host: url.host,
        'user-agent': `schema-ref/${version/* VERSION */.x}`,
        accept: 'application/schema+json, application/json, application/yaml, */*;q=0.5',
        ...policy.headersFor(url),
    };
    const refusal = guarded ? privateError(original, url.host) : undefined;
    const proxy = url.protocol === 'https:' ? (0,proxy_from_env/* getProxyForUrl */.T)(url.href) : '';
    const options = {
        headers,
        signal,
        agent: false,
        ...(/^https?:/.test(proxy)
            ? await throughProxy(url, proxy, refusal, signal)
            : refusal && { lookup: publicLookup(refusal) }),
    };
    return new Promise((resolve, reject) => (url.protocol === 'https:' ? external_node_https_.get : external_node_http_.get)(url, options, resolve).on('error', reject));
}
async function bodyOf(response, url, maxFileSize) {
    const chunks = [];
    let size = 0;
    for await (const chunk of response) {
        size += chunk.length;
        if (size > maxFileSize)
            throw downloadError(url, `it is larger than ${maxFileSize} bytes.`, 'Raise vendor.maxFileSize in the config.');
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
async function follow(original, policy, maxFileSize, signal) {
    let url = new URL(original);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        if (url.username || url.password)
            throw downloadError(original, 'the URL holds credentials, which would end up in the lock file.', SIGN_IN_HINT);
        const response = await request(url, original, policy, signal);
        const { statusCode = 0, headers } = response;
        // A link with a query is usually signed: it is no base for references, and must not end up in the lock file.
        const finalUrl = redirects > 0 && url.search === '' ? url.origin + url.pathname : original;
        if (statusCode === 200)
            return { bytes: await bodyOf(response, original, maxFileSize), finalUrl };
        response.destroy();
        if (!REDIRECTS.has(statusCode) || !headers.location) {
            const hint = statusCode >= 500
                ? 'Try again later.'
                : `Correct the reference, or put its prefix under "map" or "external". ${SIGN_IN_HINT}`;
            throw downloadError(original, `the server answered ${statusCode}.`, hint);
        }
        const next = new URL(headers.location, url);
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
            throw downloadError(original, `it redirects from ${url.protocol} to ${next.protocol}, which is not safe.`, 'Save the file by hand and map it.');
        }
        url = next;
    }
    throw downloadError(original, `it redirects more than ${MOST_REDIRECTS} times.`, SIGN_IN_HINT);
}
async function download(url, policy, { timeoutSeconds, maxFileSize }) {
    const signal = AbortSignal.timeout(timeoutSeconds * 1000);
    try {
        return await follow(url, policy, maxFileSize, signal);
    }
    catch (error) {
        if (error instanceof base_error/* SchemaRefError */.X2)
            throw error;
        if (signal.aborted)
            throw downloadError(url, `it timed out after ${timeoutSeconds} s.`, 'Try again, or raise vendor.timeoutSeconds.', error);
        throw downloadError(url, `${(0,base_error/* messageOf */.bD)(error) || 'the connection failed'}.`, 'Check the URL and the network, or put its prefix under "map" or "external".', error);
    }
}

// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/js/workspace/memory-file.js
var memory_file = __webpack_require__(768);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/js/operations/vendor/file-name.js


const LONGEST_SEGMENT = 80;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;
function sha256(content) {
    return (0,external_node_crypto_.createHash)('sha256').update(content).digest('hex');
}
/** A name that is one harmless path segment on every system. */
function safeSegment(segment) {
    const safe = segment.replace(/[^\w.-]|^\.|\.$/g, '_').slice(0, LONGEST_SEGMENT);
    return safe === '' || safe === 'node_modules' || RESERVED_ON_WINDOWS.test(safe) ? `_${safe}` : safe;
}
/** Where a URL is kept below the vendor folder. `isTaken` gets paths in lower case. */
function vendoredPath(address, format, isTaken) {
    const url = new URL(address);
    const segments = url.pathname.split('/').slice(1);
    const last = safeSegment(segments.pop() || 'index');
    // A folder never ends like a file, so `a.json` and `a.json/b.json` can both be kept.
    const folders = segments.map((segment) => safeSegment(segment).replace(/\.[a-z]+$/i, '$&_'));
    const name = format === 'text' || (0,content/* formatOf */.be)(last) === format ? last : `${last}.${format}`;
    const folder = [safeSegment(url.host), ...folders].join('/');
    const plain = `${folder}/${name}`;
    return url.search === '' && !isTaken(plain.toLowerCase())
        ? plain
        : `${folder}/${sha256(address).slice(0, 12)}-${name}`;
}

// EXTERNAL MODULE: ./build/js/resolve/reference-graph.js
var reference_graph = __webpack_require__(1289);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 3 modules
var workspace_project = __webpack_require__(6205);
;// CONCATENATED MODULE: ./build/js/operations/vendor/needs.js
// Which remote schemas a project needs, given those that are already at hand.




/** `atHand` is by URL. The lock is left out of account, so that what it holds needlessly can be told apart. */
function needsOf(project, atHand, lockedFiles) {
    const { source, settings, git, store } = project;
    const locked = new Set(lockedFiles);
    const unlocked = {
        ...settings,
        map: settings.map.filter(({ isRemote }) => !isRemote),
        resolvePaths: settings.resolvePaths.filter((path) => !locked.has(path)),
    };
    const trial = workspace_project/* Project */.M.open(source, unlocked, git, {
        memory: atHand,
        generated: lockedFiles,
        twin: { store, differing: new Set() },
    });
    // Downloads are read whole, since a bundle embeds them whole.
    const { references } = (0,reference_graph/* buildReferenceGraph */.o)(trial.resolver, [...trial.store.checkedFiles(), ...atHand.keys()]);
    const needs = { missing: new Map(), trespasses: [] };
    for (const reference of references) {
        const { outcome } = reference;
        if (reference.kind === 'example' || outcome.status !== 'failed')
            continue;
        const { path } = (0,typed_node/* documentOf */.lM)(reference.holder);
        const isOwn = !atHand.has(path);
        if (outcome.code === 'outside-root' && !isOwn)
            needs.trespasses.push({ url: path, ref: (0,resolve_reference/* textOf */.b6)(reference) });
        const isRemote = outcome.code === 'unresolved-document' &&
            /^https?:/.test(outcome.uri) &&
            outcome.attempts.every(({ step }) => step !== 'map');
        if (isRemote)
            needs.missing.set(outcome.uri, isOwn || (needs.missing.get(outcome.uri) ?? false));
    }
    return needs;
}

;// CONCATENATED MODULE: ./build/js/operations/vendor/vendor.js
// `schema-ref vendor`: the only part of the command line that uses the network.
















const DEFAULTS = { timeoutSeconds: 30, maxFileSize: 32 * 1024 * 1024, maxFiles: 2000 };
const PARALLEL_DOWNLOADS = 6;
/** Git must not change line ends, or the hashes would differ from one system to the next. */
const ATTRIBUTES = '* -text\n';
class Vendoring {
    project;
    options;
    folder;
    lock;
    limits;
    policy;
    atHand = new Map();
    obtained = new Map();
    failures = new Map();
    constructor(project, options) {
        this.project = project;
        this.options = options;
        const { config, complain } = project.settings;
        this.folder = (0,config_lock/* vendorFolder */.N9)(config, complain);
        this.lock = (0,config_lock/* readLock */.mF)(project.source, this.folder);
        this.limits = { ...DEFAULTS, ...config.vendor };
        this.policy = new HostPolicy([...(config.vendor?.allowHosts ?? []), ...options.allowHosts], process.env[HEADERS_VARIABLE]);
    }
    async run() {
        const problems = this.unreadableSources();
        if (problems.length === 0)
            problems.push(...(await this.gather()));
        const isChanged = ([url, { bytes }]) => this.lock.has(url) && this.lock.get(url)?.sha256 !== sha256(bytes);
        const result = {
            folder: this.folder,
            added: [...this.obtained.keys()].filter((url) => !this.lock.has(url)).sort(),
            updated: [...this.obtained]
                .filter(isChanged)
                .map(([url]) => url)
                .sort(),
            removed: [...this.lock.keys()].filter((url) => !this.obtained.has(url) && !this.failures.has(url)),
            total: this.obtained.size,
            problems,
        };
        if (this.options.mode === 'check')
            problems.push(...result.removed.flatMap((url) => this.faultOf(url) ?? []));
        else if (problems.length === 0)
            this.write();
        return result;
    }
    /** What such a file needs is unknown, so going on could remove schemas and lose their hashes. */
    unreadableSources() {
        const { store } = this.project;
        const broken = store.checkedFiles().filter((path) => store.content(path).roots.length === 0);
        const hint = 'Repair it first; "schema-ref check" says how.';
        return broken.map((file) => new base_error/* SchemaRefError */.X2('parse-error', `${file} does not parse.`, { hint, file }));
    }
    /** A download that fails is no problem if another one turns out to declare its id. */
    async gather() {
        const lockedFiles = Array.from(this.lock.values(), ({ path }) => `${this.folder}/${path}`);
        for (;;) {
            const { missing, trespasses } = needsOf(this.project, this.atHand, lockedFiles);
            for (const [url, isOwn] of missing)
                if (isOwn && URL.canParse(url))
                    this.policy.trust(new URL(url));
            const queue = [...missing.keys()].filter((url) => !this.failures.has(url)).sort();
            const total = this.obtained.size + this.failures.size + queue.length;
            if (total > this.limits.maxFiles) {
                return [
                    downloadError(queue[0] ?? '', `more than ${this.limits.maxFiles} files are needed.`, 'Raise vendor.maxFiles in the config.'),
                ];
            }
            if (queue.length === 0) {
                const refused = trespasses.map(({ url, ref }) => downloadError(url, `it refers to the local file ${ref}.`, 'Put its URL under "external", or save a corrected copy and map it.'));
                return [...refused, ...[...missing.keys()].sort().flatMap((url) => this.failures.get(url) ?? [])];
            }
            const work = async () => {
                for (let url = queue.shift(); url !== undefined; url = queue.shift()) {
                    await this.obtain(url);
                    this.options.onProgress?.(this.obtained.size + this.failures.size, total);
                }
            };
            await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
        }
    }
    async obtain(url) {
        try {
            const got = await this.fetchOrReuse(url);
            this.atHand.set(url, this.parse(url, got));
            this.obtained.set(url, got);
        }
        catch (error) {
            if (!(error instanceof base_error/* SchemaRefError */.X2))
                throw error;
            this.failures.set(url, error);
        }
    }
    async fetchOrReuse(url) {
        const { mode } = this.options;
        const entry = mode === 'update' ? undefined : this.lock.get(url);
        const saved = entry && (0,write/* readIfPresent */.Zu)(this.native(entry.path));
        const fault = entry && (saved || mode === 'check') ? this.faultOf(url) : undefined;
        if (fault)
            throw fault;
        if (entry && saved)
            return { bytes: saved, finalUrl: entry.finalUrl ?? url };
        if (mode === 'check')
            throw downloadError(url, 'it is needed but not vendored.', 'Run "schema-ref vendor".');
        const got = await download(url, this.policy, this.limits);
        if (!entry || sha256(got.bytes) === entry.sha256)
            return got;
        throw downloadError(url, 'it has changed since it was locked.', 'Run "schema-ref vendor --update" to accept the change.');
    }
    faultOf(url) {
        const { path = '', sha256: locked } = this.lock.get(url) ?? {};
        const saved = (0,write/* readIfPresent */.Zu)(this.native(path));
        if (!saved)
            return downloadError(url, `${this.folder}/${path} is missing.`, 'Run "schema-ref vendor".');
        if (sha256(saved) === locked)
            return undefined;
        return downloadError(url, `${this.folder}/${path} does not match its SHA-256 in the lock.`, 'Restore it from git, or run "schema-ref vendor --update".');
    }
    parse(url, { bytes, finalUrl }) {
        const { limits } = this.project.settings;
        const { pathname } = new URL(url);
        const decoded = (0,encoding/* decode */.D4)(bytes);
        const isText = (0,content/* isTextName */.b5)(pathname);
        if ((isText ? /^\s*<(?:!doctype html|html)/i : /^\s*</).test(decoded.text)) {
            throw downloadError(url, 'the server sent an HTML page, probably a login page, instead of a schema.', SIGN_IN_HINT);
        }
        const file = (0,memory_file/* memoryFile */.E)(pathname, bytes, limits, (0,uri/* normalizeUri */.eD)(finalUrl));
        const [root] = file.content.roots;
        if (isText || (0,value/* isContainer */.u_)(root) || typeof root === 'boolean')
            return file;
        throw downloadError(url, `it is not a JSON or YAML schema. ${file.content.problems[0]?.message ?? ''}`.trim(), SIGN_IN_HINT);
    }
    native(path) {
        const { root } = this.project;
        const file = (0,native_paths/* toNative */.t$)(root, `${this.folder}/${path}`);
        if ((0,paths/* isWithin */.UO)((0,native_paths/* fromNative */.iX)(root, (0,write/* realPath */.Ye)(file)), this.folder))
            return file;
        throw (0,base_error/* usageError */.Wp)(`${this.folder}/${path} leaves the vendor folder through a symbolic link.`, 'Remove the link.');
    }
    write() {
        if (this.obtained.size === 0 && this.lock.size === 0)
            return;
        const lock = new Map();
        const taken = new Set(Array.from(this.lock.values(), ({ path }) => path.toLowerCase()));
        const writes = [];
        for (const [url, { bytes, finalUrl }] of [...this.obtained].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))) {
            const format = this.atHand.get(url)?.content.format ?? 'json';
            const former = this.lock.get(url)?.path;
            const isTaken = (path) => taken.has(path) || (0,external_node_fs_.existsSync)(this.native(path));
            const path = former !== undefined && ((0,content/* formatOf */.be)(former) ?? 'text') === format ? former : vendoredPath(url, format, isTaken);
            taken.add(path.toLowerCase());
            const entry = { path, sha256: sha256(bytes) };
            if (finalUrl !== url)
                entry.finalUrl = finalUrl;
            lock.set(url, entry);
            if (!(0,write/* readIfPresent */.Zu)(this.native(path))?.equals(bytes))
                writes.push({ file: this.native(path), content: bytes });
        }
        if (!(0,external_node_fs_.existsSync)(this.native('.gitattributes')))
            writes.push({ file: this.native('.gitattributes'), content: ATTRIBUTES });
        (0,write/* writeFiles */.hV)([...writes, { file: this.native(config_lock/* LOCK_NAME */.Sy), content: (0,config_lock/* formatLock */.X5)(lock) }]);
        for (const [url, { path }] of this.lock) {
            if (lock.get(url)?.path !== path)
                (0,external_node_fs_.rmSync)(this.native(path), { force: true });
        }
    }
}
function vendor(project, options) {
    return new Vendoring(project, options).run();
}

// EXTERNAL MODULE: ./build/js/workspace/open.js
var workspace_open = __webpack_require__(6278);
// EXTERNAL MODULE: ./build/js/cli/flags.js
var cli_flags = __webpack_require__(8580);
// EXTERNAL MODULE: ./build/js/cli/show.js
var show = __webpack_require__(2862);
// EXTERNAL MODULE: ./build/js/cli/terminal.js + 1 modules
var cli_terminal = __webpack_require__(7388);
;// CONCATENATED MODULE: ./build/js/cli/commands/vendor.js






async function vendor_vendor(_, flags, terminal) {
    const options = (0,cli_flags/* openOptions */.w)(flags, terminal);
    const projectRoot = (0,workspace_open/* findProjectRoot */.pj)(options);
    const mode = flags.check ? 'check' : flags.update ? 'update' : 'add';
    const { folder, added, updated, removed, total, problems } = await (0,cli_terminal/* withProgress */.E)(terminal, 'Downloading file', (onProgress) => vendor((0,workspace_open/* openAt */._8)(projectRoot, options), { mode, allowHosts: flags.allowHost ?? [], onProgress }));
    for (const problem of problems)
        (0,show/* showError */.Qg)(problem, terminal);
    if (problems.length > 0) {
        (0,show/* say */.cv)(terminal.err, `✗ ${(0,wording/* plural */.LS)(problems.length, 'problem')}.${flags.check ? '' : ' Nothing was changed.'}`);
        return cli_flags/* EXIT */.d.findings;
    }
    const changes = { added, updated, [flags.check ? 'no longer needed' : 'removed']: removed };
    for (const [label, urls] of Object.entries(changes))
        for (const url of urls)
            (0,show/* say */.cv)(terminal.out, `${label}: ${url}`);
    (0,show/* say */.cv)(terminal.out, total === 0
        ? '✓ No remote schemas are needed.'
        : `✓ ${(0,wording/* plural */.LS)(total, 'schema')} in ${(0,show/* pathShower */.W8)(projectRoot)(folder)}, as locked.`);
    return cli_flags/* EXIT */.d.ok;
}


/***/ }),

/***/ 768:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ memoryFile)
/* harmony export */ });
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6882);
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6113);


function memoryFile(name, bytes, limits, uri) {
    const decoded = (0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(bytes);
    const format = (0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOf */ .be)(name) ?? (/^\s*[{[]/.test(decoded.text) ? 'json' : 'yaml');
    return {
        uri,
        format,
        content: (0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .parseContent */ .Fs)((0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextName */ .b5)(name) ? name : `memory.${format}`, decoded, limits),
        text: () => decoded,
    };
}


/***/ })

};
;