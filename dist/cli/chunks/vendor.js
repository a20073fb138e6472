"use strict";
const require_index = require("../index.js");
var require_index_kt = require_index.kt;
var require_index_nt = require_index.nt;
var require_index_Et = require_index.Et;
var require_index_xt = require_index.xt;
var require_index_wt = require_index.wt;
var require_index_x = require_index.x;
var require_index_k = require_index.k;
var require_index_d = require_index.d;
var require_index_u = require_index.u;
var require_index_$ = require_index.$;
var require_index_V = require_index.V;
var require_index_t = require_index.t;
var require_index_o = require_index.o;
var require_index_i = require_index.i;
var require_index_vt = require_index.vt;
var require_index_B = require_index.B;
var require_index_n = require_index.n;
let node_fs = require("node:fs");
const require_settings = require("./settings.js");
var require_settings_o = require_settings.o;
var require_settings_a = require_settings.a;
var require_settings_i = require_settings.i;
const require_names = require("./names.js");
var require_names_z = require_names.z;
var require_names_a = require_names.a;
var require_names_B = require_names.B;
var require_names_J = require_names.J;
var require_names_o = require_names.o;
var require_names_c = require_names.c;
var require_names_n = require_names.n;
const require_telling = require("./telling.js");
var require_telling_S = require_telling.S;
let node_dns = require("node:dns");
let node_http = require("node:http");
let node_https = require("node:https");
let node_net = require("node:net");
let net = require("net");
let tls = require("tls");
let assert = require("assert");
const require_src$1 = require("./src.js");
let http = require("http");
let https = require("https");
let url = require("url");
const require_version = require("./version.js");
var require_version_t = require_version.t;
const require_memory_file = require("./memory-file.js");
var require_memory_file_t = require_memory_file.t;
let node_crypto = require("node:crypto");
const require_project = require("./project.js");
var require_project_t = require_project.t;
var require_project_i = require_project.i;
var require_project_tt = require_project.tt;
var require_project_G = require_project.G;
const require_open = require("./open.js");
var require_open_t = require_open.t;
var require_open_n = require_open.n;
net = require_index_kt(net, 1);
tls = require_index_kt(tls, 1);
assert = require_index_kt(assert, 1);
http = require_index_kt(http, 1);
// node_modules/https-proxy-agent/node_modules/agent-base/dist/index.js
var import_src = require_index_kt(require_src$1.t(), 1);
const INTERNAL = Symbol("AgentBaseInternalState");
var Agent = class extends http.Agent {
	constructor(opts) {
		super(opts);
		this[INTERNAL] = {};
	}
	isSecureEndpoint(options) {
		if (options) {
			if (typeof options.secureEndpoint === "boolean") return options.secureEndpoint;
			if (typeof options.protocol === "string") return options.protocol === "https:";
		}
		const { stack } = new Error();
		if (typeof stack !== "string") return false;
		return stack.split("\n").some((l) => l.indexOf("(https.js:") !== -1 || l.indexOf("node:https:") !== -1);
	}
	incrementSockets(name) {
		if (this.maxSockets === 1e400 && this.maxTotalSockets === 1e400) return null;
		if (!this.sockets[name]) this.sockets[name] = [];
		const fakeSocket = new net.Socket({ writable: false });
		this.sockets[name].push(fakeSocket);
		this.totalSocketCount++;
		return fakeSocket;
	}
	decrementSockets(name, socket) {
		if (!this.sockets[name] || socket === null) return;
		const sockets = this.sockets[name];
		const index = sockets.indexOf(socket);
		if (index !== -1) {
			sockets.splice(index, 1);
			this.totalSocketCount--;
			if (sockets.length === 0) delete this.sockets[name];
		}
	}
	getName(options) {
		if (this.isSecureEndpoint(options)) return https.Agent.prototype.getName.call(this, options);
		return super.getName(options);
	}
	createSocket(req, options, cb) {
		const connectOpts = {
			...options,
			secureEndpoint: this.isSecureEndpoint(options)
		};
		const name = this.getName(connectOpts);
		const fakeSocket = this.incrementSockets(name);
		Promise.resolve().then(() => this.connect(req, connectOpts)).then((socket) => {
			this.decrementSockets(name, fakeSocket);
			if (typeof socket.addRequest === "function") try {
				return socket.addRequest(req, connectOpts);
			} catch (err) {
				return cb(err);
			}
			this[INTERNAL].currentSocket = socket;
			super.createSocket(req, options, cb);
		}, (err) => {
			this.decrementSockets(name, fakeSocket);
			cb(err);
		});
	}
	createConnection() {
		const socket = this[INTERNAL].currentSocket;
		this[INTERNAL].currentSocket = void 0;
		if (!socket) throw new Error("No socket was returned in the `connect()` function");
		return socket;
	}
	get defaultPort() {
		return this[INTERNAL].defaultPort ?? (this.protocol === "https:" ? 443 : 80);
	}
	set defaultPort(v) {
		if (this[INTERNAL]) this[INTERNAL].defaultPort = v;
	}
	get protocol() {
		return this[INTERNAL].protocol ?? (this.isSecureEndpoint() ? "https:" : "http:");
	}
	set protocol(v) {
		if (this[INTERNAL]) this[INTERNAL].protocol = v;
	}
};
// node_modules/https-proxy-agent/dist/parse-proxy-response.js
const debug$1 = (0, import_src.default)("https-proxy-agent:parse-proxy-response");
function parseProxyResponse(socket) {
	return new Promise((resolve, reject) => {
		let buffersLength = 0;
		const buffers = [];
		function read() {
			const b = socket.read();
			if (b) ondata(b);
			else socket.once("readable", read);
		}
		function cleanup() {
			socket.removeListener("end", onend);
			socket.removeListener("error", onerror);
			socket.removeListener("readable", read);
		}
		function onend() {
			cleanup();
			debug$1("onend");
			reject(new Error("Proxy connection ended before receiving CONNECT response"));
		}
		function onerror(err) {
			cleanup();
			debug$1("onerror %o", err);
			reject(err);
		}
		function ondata(b) {
			buffers.push(b);
			buffersLength += b.length;
			const buffered = Buffer.concat(buffers, buffersLength);
			const endOfHeaders = buffered.indexOf("\r\n\r\n");
			if (endOfHeaders === -1) {
				debug$1("have not received end of HTTP headers yet...");
				read();
				return;
			}
			const headerParts = buffered.slice(0, endOfHeaders).toString("ascii").split("\r\n");
			const firstLine = headerParts.shift();
			if (!firstLine) {
				socket.destroy();
				return reject(new Error("No header received from proxy CONNECT response"));
			}
			const firstLineParts = firstLine.split(" ");
			const statusCode = +firstLineParts[1];
			const statusText = firstLineParts.slice(2).join(" ");
			const headers = {};
			for (const header of headerParts) {
				if (!header) continue;
				const firstColon = header.indexOf(":");
				if (firstColon === -1) {
					socket.destroy();
					return reject(new Error(`Invalid header from proxy CONNECT response: "${header}"`));
				}
				const key = header.slice(0, firstColon).toLowerCase();
				const value = header.slice(firstColon + 1).trimStart();
				const current = headers[key];
				if (typeof current === "string") headers[key] = [current, value];
				else if (Array.isArray(current)) current.push(value);
				else headers[key] = value;
			}
			debug$1("got proxy server response: %o %o", firstLine, headers);
			cleanup();
			resolve({
				connect: {
					statusCode,
					statusText,
					headers
				},
				buffered
			});
		}
		socket.on("error", onerror);
		socket.on("end", onend);
		read();
	});
}
// node_modules/proxy-agent-negotiate/dist/index.js
function createNegotiateAuth() {
	return async ({ response, scheme }) => {
		if (scheme.toLowerCase() !== "negotiate") throw new Error(`Expected Negotiate scheme but got "${scheme}"`);
		let kerberos;
		try {
			kerberos = await import("kerberos");
		} catch {
			throw new Error("The \"kerberos\" package is required for Negotiate proxy authentication. Install it with: npm install kerberos");
		}
		const proxyAuthenticate = response.headers["proxy-authenticate"] || "";
		const challengeHeader = Array.isArray(proxyAuthenticate) ? proxyAuthenticate[0] : proxyAuthenticate;
		const serverToken = typeof challengeHeader === "string" && challengeHeader.includes(" ") ? challengeHeader.split(" ").slice(1).join(" ") : void 0;
		const token = await (await kerberos.initializeClient("HTTP@proxy", { mechOID: kerberos.GSS_MECH_OID_SPNEGO })).step(serverToken || "");
		if (!token) throw new Error("Kerberos client.step() returned no token");
		return { headers: { "Proxy-Authorization": `Negotiate ${token}` } };
	};
}
// node_modules/https-proxy-agent/dist/index.js
const debug = (0, import_src.default)("https-proxy-agent");
const setServernameFromNonIpHost = (options) => {
	if (options.servername === void 0 && options.host && !net.isIP(options.host)) return {
		...options,
		servername: options.host
	};
	return options;
};
var HttpsProxyAgent = class extends Agent {
	constructor(proxy, opts) {
		super(opts);
		this.options = { path: void 0 };
		this.proxy = typeof proxy === "string" ? new url.URL(proxy) : proxy;
		this.proxyHeaders = opts?.headers ?? {};
		debug("Creating new HttpsProxyAgent instance: %o", this.proxy.href);
		if (opts?.negotiate) this.onProxyAuth = createNegotiateAuth();
		else if (opts?.onProxyAuth) this.onProxyAuth = opts.onProxyAuth;
		const host = (this.proxy.hostname || this.proxy.host).replace(/^\[|\]$/g, "");
		const port = this.proxy.port ? parseInt(this.proxy.port, 10) : this.proxy.protocol === "https:" ? 443 : 80;
		this.connectOpts = {
			ALPNProtocols: ["http/1.1"],
			...opts ? omit(opts, "headers", "onProxyAuth", "negotiate") : null,
			host,
			port
		};
	}
	async connect(req, opts) {
		const { proxy } = this;
		if (!opts.host) throw new TypeError("No \"host\" provided");
		let socket;
		if (proxy.protocol === "https:") {
			debug("Creating `tls.Socket`: %o", this.connectOpts);
			socket = tls.connect(setServernameFromNonIpHost(this.connectOpts));
		} else {
			debug("Creating `net.Socket`: %o", this.connectOpts);
			socket = net.connect(this.connectOpts);
		}
		const headers = typeof this.proxyHeaders === "function" ? this.proxyHeaders() : { ...this.proxyHeaders };
		const host = net.isIPv6(opts.host) ? `[${opts.host}]` : opts.host;
		let payload = `CONNECT ${host}:${opts.port} HTTP/1.1\r\n`;
		if (proxy.username || proxy.password) {
			const auth = `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`;
			headers["Proxy-Authorization"] = `Basic ${Buffer.from(auth).toString("base64")}`;
		}
		headers.Host = `${host}:${opts.port}`;
		if (!headers["Proxy-Connection"]) headers["Proxy-Connection"] = this.keepAlive ? "Keep-Alive" : "close";
		for (const name of Object.keys(headers)) payload += `${name}: ${headers[name]}\r\n`;
		const proxyResponsePromise = parseProxyResponse(socket);
		socket.write(`${payload}\r\n`);
		const { connect, buffered } = await proxyResponsePromise;
		req.emit("proxyConnect", connect);
		this.emit("proxyConnect", connect, req);
		req.emit("proxy", {
			proxy: this.proxy.href,
			socket
		});
		if (connect.statusCode === 200) {
			req.once("socket", resume);
			if (opts.secureEndpoint) {
				debug("Upgrading socket connection to TLS");
				return tls.connect({
					...omit(setServernameFromNonIpHost(opts), "host", "path", "port"),
					socket
				});
			}
			return socket;
		}
		if (connect.statusCode === 407 && this.onProxyAuth) {
			debug("Got 407 response, invoking onProxyAuth callback");
			socket.destroy();
			const proxyAuthenticate = connect.headers["proxy-authenticate"] || "";
			const scheme = Array.isArray(proxyAuthenticate) ? proxyAuthenticate[0].split(/\s/)[0] : proxyAuthenticate.split(/\s/)[0];
			const authResponse = await this.onProxyAuth({
				response: connect,
				scheme
			});
			return this._connectWithAuth(req, opts, authResponse.headers);
		}
		socket.destroy();
		const fakeSocket = new net.Socket({ writable: false });
		fakeSocket.readable = true;
		req.once("socket", (s) => {
			debug("Replaying proxy buffer for failed request");
			(0, assert.default)(s.listenerCount("data") > 0);
			s.push(buffered);
			s.push(null);
		});
		return fakeSocket;
	}
	async _connectWithAuth(req, opts, authHeaders) {
		const { proxy } = this;
		let socket;
		if (proxy.protocol === "https:") socket = tls.connect(setServernameFromNonIpHost(this.connectOpts));
		else socket = net.connect(this.connectOpts);
		const headers = typeof this.proxyHeaders === "function" ? this.proxyHeaders() : { ...this.proxyHeaders };
		const host = net.isIPv6(opts.host) ? `[${opts.host}]` : opts.host;
		let payload = `CONNECT ${host}:${opts.port} HTTP/1.1\r\n`;
		if (proxy.username || proxy.password) {
			const auth = `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`;
			headers["Proxy-Authorization"] = `Basic ${Buffer.from(auth).toString("base64")}`;
		}
		Object.assign(headers, authHeaders);
		headers.Host = `${host}:${opts.port}`;
		if (!headers["Proxy-Connection"]) headers["Proxy-Connection"] = this.keepAlive ? "Keep-Alive" : "close";
		for (const name of Object.keys(headers)) payload += `${name}: ${headers[name]}\r\n`;
		const proxyResponsePromise = parseProxyResponse(socket);
		socket.write(`${payload}\r\n`);
		const { connect } = await proxyResponsePromise;
		req.emit("proxyConnect", connect);
		this.emit("proxyConnect", connect, req);
		if (connect.statusCode === 200) {
			req.once("socket", resume);
			if (opts.secureEndpoint) {
				debug("Upgrading socket connection to TLS");
				return tls.connect({
					...omit(setServernameFromNonIpHost(opts), "host", "path", "port"),
					socket
				});
			}
			return socket;
		}
		socket.destroy();
		throw new Error(`Proxy authentication failed with status ${connect.statusCode} after retry`);
	}
};
HttpsProxyAgent.protocols = ["http", "https"];
function resume(socket) {
	setImmediate(() => {
		socket.resume();
	});
}
function omit(obj, ...keys) {
	const ret = {};
	let key;
	for (key in obj) if (!keys.includes(key)) ret[key] = obj[key];
	return ret;
}
// node_modules/proxy-from-env/index.js
var DEFAULT_PORTS = {
	ftp: 21,
	gopher: 70,
	http: 80,
	https: 443,
	ws: 80,
	wss: 443
};
function parseUrl(urlString) {
	try {
		return new URL(urlString);
	} catch {
		return null;
	}
}
function getProxyForUrl(url) {
	var parsedUrl = (typeof url === "string" ? parseUrl(url) : url) || {};
	var proto = parsedUrl.protocol;
	var hostname = parsedUrl.host;
	var port = parsedUrl.port;
	if (typeof hostname !== "string" || !hostname || typeof proto !== "string") return "";
	proto = proto.split(":", 1)[0];
	hostname = hostname.replace(/:\d*$/, "");
	port = parseInt(port) || DEFAULT_PORTS[proto] || 0;
	if (!shouldProxy(hostname, port)) return "";
	var proxy = getEnv(proto + "_proxy") || getEnv("all_proxy");
	if (proxy && proxy.indexOf("://") === -1) proxy = proto + "://" + proxy;
	return proxy;
}
function shouldProxy(hostname, port) {
	var NO_PROXY = getEnv("no_proxy").toLowerCase();
	if (!NO_PROXY) return true;
	if (NO_PROXY === "*") return false;
	return NO_PROXY.split(/[,\s]/).every(function(proxy) {
		if (!proxy) return true;
		var parsedProxy = proxy.match(/^(.+):(\d+)$/);
		var parsedProxyHostname = parsedProxy ? parsedProxy[1] : proxy;
		var parsedProxyPort = parsedProxy ? parseInt(parsedProxy[2]) : 0;
		if (parsedProxyPort && parsedProxyPort !== port) return true;
		if (!/^[.*]/.test(parsedProxyHostname)) return hostname !== parsedProxyHostname;
		if (parsedProxyHostname.charAt(0) === "*") parsedProxyHostname = parsedProxyHostname.slice(1);
		return !hostname.endsWith(parsedProxyHostname);
	});
}
function getEnv(key) {
	return process.env[key.toLowerCase()] || process.env[key.toUpperCase()] || "";
}
// build/js/sources/http/hosts.js
const HEADERS_VARIABLE = "SCHEMA_REF_HEADERS";
const PRIVATE_V4 = [
	"0.0.0.0/8",
	"10.0.0.0/8",
	"100.64.0.0/10",
	"127.0.0.0/8",
	"169.254.0.0/16",
	"172.16.0.0/12"
];
const RESERVED_V4 = [
	"192.0.0.0/24",
	"192.168.0.0/16",
	"198.18.0.0/15",
	"224.0.0.0/3"
];
const PRIVATE_V6 = [
	"::/96",
	"64:ff9b::/96",
	"64:ff9b:1::/48",
	"2002::/16",
	"fc00::/7",
	"fe80::/9",
	"ff00::/8"
];
const privateRanges = require_index_nt(() => {
	const ranges = new node_net.BlockList();
	for (const range of [
		...PRIVATE_V4,
		...RESERVED_V4,
		...PRIVATE_V6
	]) {
		const [network = "", bits] = range.split("/");
		ranges.addSubnet(network, Number(bits), network.includes(":") ? "ipv6" : "ipv4");
	}
	return ranges;
});
function isPrivateAddress(address) {
	return privateRanges().check(address, (0, node_net.isIP)(address) === 6 ? "ipv6" : "ipv4");
}
var HostPolicy = class {
	constructor(allowed, headerLines = "") {
		this.trusted = new Set(allowed.map((host) => host.toLowerCase()));
		const lines = headerLines.split(/\r?\n/).filter((line) => line.trim() !== "");
		this.headers = lines.map((line, index) => {
			const [, host, name, value] = /^\s*(\S+)\s+([\w!#$%&'*+.^`|~-]+):\s*([ -~]*?)\s*$/.exec(line) ?? [];
			if (host && name && value) return {
				host: host.toLowerCase().replace(/\/$/, ""),
				name,
				value
			};
			throw require_index_Et(`Line ${index + 1} of ${HEADERS_VARIABLE} is malformed, or its value is empty.`, "Write each line as: host Header-Name: value");
		});
	}
	trust(url) {
		this.trusted.add(url.host);
	}
	mayBePrivate(url) {
		return this.trusted.has(url.host) || url.port === "" && this.trusted.has(url.hostname);
	}
	headersFor(url) {
		const isSafe = url.protocol === "https:" || /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(url.hostname);
		const own = this.headers.filter(({ host }) => host === url.origin || isSafe && host === url.host);
		return Object.fromEntries(own.map(({ name, value }) => [name, value]));
	}
};
// build/js/sources/http/download.js
const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([
	301,
	302,
	303,
	307,
	308
]);
const SIGN_IN_HINT = `If the host needs a token, pass it in ${HEADERS_VARIABLE} as "host Header-Name: value".`;
function downloadError(url, reason, hint, cause) {
	return new require_index_xt("download-failed", `${url}: ${reason}`, {
		hint,
		uri: url,
		cause
	});
}
function privateError(url, host) {
	return downloadError(url, `${host} has a private address.`, `If you trust it, pass --allow-host ${host} or list it under vendor.allowHosts.`);
}
function publicLookup(refusal) {
	return (hostname, options, done) => {
		(0, node_dns.lookup)(hostname, options, (error, address, family) => {
			const addresses = Array.isArray(address) ? address.map((each) => each.address) : [address];
			done(error ?? (addresses.some(isPrivateAddress) ? refusal : null), address, family);
		});
	};
}
async function throughProxy(url, proxy, refusal, signal) {
	const agent = new HttpsProxyAgent(proxy, { signal });
	if (!refusal || (0, node_net.isIP)(url.hostname.replace(/^\[|\]$/g, ""))) return { agent };
	return {
		agent,
		hostname: await new Promise((resolve, reject) => publicLookup(refusal)(url.hostname, {}, (error, found) => error ? reject(error) : resolve(String(found)))),
		servername: url.hostname
	};
}
async function request(url, original, policy, signal) {
	const guarded = !policy.mayBePrivate(url);
	const literal = url.hostname.replace(/^\[|\]$/g, "");
	if (guarded && (0, node_net.isIP)(literal) && isPrivateAddress(literal)) throw privateError(original, url.host);
	const headers = {
		host: url.host,
		"user-agent": `schema-ref/${require_version_t}`,
		accept: "application/schema+json, application/json, application/yaml, */*;q=0.5",
		...policy.headersFor(url)
	};
	const refusal = guarded ? privateError(original, url.host) : void 0;
	const proxy = url.protocol === "https:" ? getProxyForUrl(url.href) : "";
	const options = {
		headers,
		signal,
		agent: false,
		.../^https?:/.test(proxy) ? await throughProxy(url, proxy, refusal, signal) : refusal && { lookup: publicLookup(refusal) }
	};
	return new Promise((resolve, reject) => (url.protocol === "https:" ? node_https.get : node_http.get)(url, options, resolve).on("error", reject));
}
async function bodyOf(response, url, maxFileSize) {
	const chunks = [];
	let size = 0;
	for await (const chunk of response) {
		size += chunk.length;
		if (size > maxFileSize) throw downloadError(url, `it is larger than ${maxFileSize} bytes.`, "Raise vendor.maxFileSize in the config.");
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}
async function follow(original, policy, maxFileSize, signal) {
	let url = new URL(original);
	for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
		if (url.username || url.password) throw downloadError(original, "the URL holds credentials, which would end up in the lock file.", SIGN_IN_HINT);
		const response = await request(url, original, policy, signal);
		const { statusCode = 0, headers } = response;
		const finalUrl = redirects > 0 && url.search === "" ? url.origin + url.pathname : original;
		if (statusCode === 200) return {
			bytes: await bodyOf(response, original, maxFileSize),
			finalUrl
		};
		response.destroy();
		if (!REDIRECTS.has(statusCode) || !headers.location) {
			const hint = statusCode >= 500 ? "Try again later." : `Correct the reference, or put its prefix under "map" or "external". ${SIGN_IN_HINT}`;
			throw downloadError(original, `the server answered ${statusCode}.`, hint);
		}
		const next = new URL(headers.location, url);
		if (next.protocol !== "https:" && next.protocol !== url.protocol) throw downloadError(original, `it redirects from ${url.protocol} to ${next.protocol}, which is not safe.`, "Save the file by hand and map it.");
		url = next;
	}
	throw downloadError(original, `it redirects more than ${MOST_REDIRECTS} times.`, SIGN_IN_HINT);
}
async function download(url, policy, { timeoutSeconds, maxFileSize }) {
	const signal = AbortSignal.timeout(timeoutSeconds * 1e3);
	try {
		return await follow(url, policy, maxFileSize, signal);
	} catch (error) {
		if (error instanceof require_index_xt) throw error;
		if (signal.aborted) throw downloadError(url, `it timed out after ${timeoutSeconds} s.`, "Try again, or raise vendor.timeoutSeconds.", error);
		throw downloadError(url, `${require_index_wt(error) || "the connection failed"}.`, "Check the URL and the network, or put its prefix under \"map\" or \"external\".", error);
	}
}
// build/js/operations/vendor/file-name.js
const LONGEST_SEGMENT = 80;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;
function sha256(content) {
	return (0, node_crypto.createHash)("sha256").update(content).digest("hex");
}
function safeSegment(segment) {
	const safe = segment.replace(/[^\w.-]|^\.|\.$/g, "_").slice(0, LONGEST_SEGMENT);
	return safe === "" || safe === "node_modules" || RESERVED_ON_WINDOWS.test(safe) ? `_${safe}` : safe;
}
function vendoredPath(address, format, isTaken) {
	const url = new URL(address);
	const segments = url.pathname.split("/").slice(1);
	const last = safeSegment(segments.pop() || "index");
	const folders = segments.map((segment) => safeSegment(segment).replace(/\.[a-z]+$/i, "$&_"));
	const name = format === "text" || require_names_z(last) === format ? last : `${last}.${format}`;
	const folder = [safeSegment(url.host), ...folders].join("/");
	const plain = `${folder}/${name}`;
	return url.search === "" && !isTaken(plain.toLowerCase()) ? plain : `${folder}/${sha256(address).slice(0, 12)}-${name}`;
}
// build/js/operations/vendor/needs.js
function needsOf(project, atHand, lockedFiles) {
	const { source, settings, git, store } = project;
	const locked = new Set(lockedFiles);
	const unlocked = {
		...settings,
		map: settings.map.filter(({ isRemote }) => !isRemote),
		resolvePaths: settings.resolvePaths.filter((path) => !locked.has(path))
	};
	const trial = require_project_t.open(source, unlocked, git, {
		memory: atHand,
		generated: lockedFiles,
		twin: {
			store,
			differing: new Set()
		}
	});
	const { references } = require_project_i(trial.resolver, [...trial.store.checkedFiles(), ...atHand.keys()]);
	const needs = {
		missing: new Map(),
		trespasses: []
	};
	for (const reference of references) {
		const { outcome } = reference;
		if (reference.kind === "example" || outcome.status !== "failed") continue;
		const { path } = require_project_tt(reference.holder);
		const isOwn = !atHand.has(path);
		if (outcome.code === "outside-root" && !isOwn) needs.trespasses.push({
			url: path,
			ref: require_project_G(reference)
		});
		if (outcome.code === "unresolved-document" && /^https?:/.test(outcome.uri) && outcome.attempts.every(({ step }) => step !== "map")) needs.missing.set(outcome.uri, isOwn || (needs.missing.get(outcome.uri) ?? false));
	}
	return needs;
}
// build/js/operations/vendor/vendor.js
const DEFAULTS = {
	timeoutSeconds: 30,
	maxFileSize: 33554432,
	maxFiles: 2e3
};
const PARALLEL_DOWNLOADS = 6;
const ATTRIBUTES = "* -text\n";
var Vendoring = class {
	constructor(project, options) {
		this.project = project;
		this.options = options;
		this.atHand = new Map();
		this.obtained = new Map();
		this.failures = new Map();
		const { config, complain } = project.settings;
		this.folder = require_settings_o(config, complain);
		this.lock = require_settings_a(project.source, this.folder);
		this.limits = {
			...DEFAULTS,
			...config.vendor
		};
		this.policy = new HostPolicy([...config.vendor?.allowHosts ?? [], ...options.allowHosts], process.env[HEADERS_VARIABLE]);
	}
	async run() {
		const problems = this.unreadableSources();
		if (problems.length === 0) problems.push(...await this.gather());
		const isChanged = ([url, { bytes }]) => this.lock.has(url) && this.lock.get(url)?.sha256 !== sha256(bytes);
		const result = {
			folder: this.folder,
			added: [...this.obtained.keys()].filter((url) => !this.lock.has(url)).sort(),
			updated: [...this.obtained].filter(isChanged).map(([url]) => url).sort(),
			removed: [...this.lock.keys()].filter((url) => !this.obtained.has(url) && !this.failures.has(url)),
			total: this.obtained.size,
			problems
		};
		if (this.options.mode === "check") problems.push(...result.removed.flatMap((url) => this.faultOf(url) ?? []));
		else if (problems.length === 0) this.write();
		return result;
	}
	unreadableSources() {
		const { store } = this.project;
		const broken = store.checkedFiles().filter((path) => store.content(path).roots.length === 0);
		const hint = "Repair it first; \"schema-ref check\" says how.";
		return broken.map((file) => new require_index_xt("parse-error", `${file} does not parse.`, {
			hint,
			file
		}));
	}
	async gather() {
		const lockedFiles = Array.from(this.lock.values(), ({ path }) => `${this.folder}/${path}`);
		for (;;) {
			const { missing, trespasses } = needsOf(this.project, this.atHand, lockedFiles);
			for (const [url, isOwn] of missing) if (isOwn && URL.canParse(url)) this.policy.trust(new URL(url));
			const queue = [...missing.keys()].filter((url) => !this.failures.has(url)).sort();
			const total = this.obtained.size + this.failures.size + queue.length;
			if (total > this.limits.maxFiles) return [downloadError(queue[0] ?? "", `more than ${this.limits.maxFiles} files are needed.`, "Raise vendor.maxFiles in the config.")];
			if (queue.length === 0) return [...trespasses.map(({ url, ref }) => downloadError(url, `it refers to the local file ${ref}.`, "Put its URL under \"external\", or save a corrected copy and map it.")), ...[...missing.keys()].sort().flatMap((url) => this.failures.get(url) ?? [])];
			const work = async () => {
				for (let url = queue.shift(); url !== void 0; url = queue.shift()) {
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
		} catch (error) {
			if (!(error instanceof require_index_xt)) throw error;
			this.failures.set(url, error);
		}
	}
	async fetchOrReuse(url) {
		const { mode } = this.options;
		const entry = mode === "update" ? void 0 : this.lock.get(url);
		const saved = entry && require_names_a(this.native(entry.path));
		const fault = entry && (saved || mode === "check") ? this.faultOf(url) : void 0;
		if (fault) throw fault;
		if (entry && saved) return {
			bytes: saved,
			finalUrl: entry.finalUrl ?? url
		};
		if (mode === "check") throw downloadError(url, "it is needed but not vendored.", "Run \"schema-ref vendor\".");
		const got = await download(url, this.policy, this.limits);
		if (!entry || sha256(got.bytes) === entry.sha256) return got;
		throw downloadError(url, "it has changed since it was locked.", "Run \"schema-ref vendor --update\" to accept the change.");
	}
	faultOf(url) {
		const { path = "", sha256: locked } = this.lock.get(url) ?? {};
		const saved = require_names_a(this.native(path));
		if (!saved) return downloadError(url, `${this.folder}/${path} is missing.`, "Run \"schema-ref vendor\".");
		if (sha256(saved) === locked) return void 0;
		return downloadError(url, `${this.folder}/${path} does not match its SHA-256 in the lock.`, "Restore it from git, or run \"schema-ref vendor --update\".");
	}
	parse(url, { bytes, finalUrl }) {
		const { limits } = this.project.settings;
		const { pathname } = new URL(url);
		const decoded = require_index_x(bytes);
		const isText = require_names_B(pathname);
		if ((isText ? /^\s*<(?:!doctype html|html)/i : /^\s*</).test(decoded.text)) throw downloadError(url, "the server sent an HTML page, probably a login page, instead of a schema.", SIGN_IN_HINT);
		const file = require_memory_file_t(pathname, bytes, limits, require_index_k(finalUrl));
		const [root] = file.content.roots;
		if (isText || require_telling_S(root) || typeof root === "boolean") return file;
		throw downloadError(url, `it is not a JSON or YAML schema. ${file.content.problems[0]?.message ?? ""}`.trim(), SIGN_IN_HINT);
	}
	native(path) {
		const { root } = this.project;
		const file = require_index_d(root, `${this.folder}/${path}`);
		if (require_names_J(require_index_u(root, require_names_o(file)), this.folder)) return file;
		throw require_index_Et(`${this.folder}/${path} leaves the vendor folder through a symbolic link.`, "Remove the link.");
	}
	write() {
		if (this.obtained.size === 0 && this.lock.size === 0) return;
		const lock = new Map();
		const taken = new Set(Array.from(this.lock.values(), ({ path }) => path.toLowerCase()));
		const writes = [];
		for (const [url, { bytes, finalUrl }] of [...this.obtained].sort(([a], [b]) => require_index_$(a, b))) {
			const format = this.atHand.get(url)?.content.format ?? "json";
			const former = this.lock.get(url)?.path;
			const isTaken = (path) => taken.has(path) || (0, node_fs.existsSync)(this.native(path));
			const path = former !== void 0 && (require_names_z(former) ?? "text") === format ? former : vendoredPath(url, format, isTaken);
			taken.add(path.toLowerCase());
			const entry = {
				path,
				sha256: sha256(bytes)
			};
			if (finalUrl !== url) entry.finalUrl = finalUrl;
			lock.set(url, entry);
			if (!require_names_a(this.native(path))?.equals(bytes)) writes.push({
				file: this.native(path),
				content: bytes
			});
		}
		if (!(0, node_fs.existsSync)(this.native(".gitattributes"))) writes.push({
			file: this.native(".gitattributes"),
			content: ATTRIBUTES
		});
		require_names_c([...writes, {
			file: this.native(require_names_n),
			content: require_settings_i(lock)
		}]);
		for (const [url, { path }] of this.lock) if (lock.get(url)?.path !== path) (0, node_fs.rmSync)(this.native(path), { force: true });
	}
};
function vendor$1(project, options) {
	return new Vendoring(project, options).run();
}
// build/js/cli/commands/vendor.js
async function vendor(_, flags, terminal) {
	const options = require_index_V(flags, terminal);
	const projectRoot = require_open_t(options);
	const mode = flags.check ? "check" : flags.update ? "update" : "add";
	const { folder, added, updated, removed, total, problems } = await require_index_t(terminal, "Downloading file", (onProgress) => vendor$1(require_open_n(projectRoot, options), {
		mode,
		allowHosts: flags.allowHost ?? [],
		onProgress
	}));
	for (const problem of problems) require_index_o(problem, terminal);
	if (problems.length > 0) {
		require_index_i(terminal.err, `\u2717 ${require_index_vt(problems.length, "problem")}.${flags.check ? "" : " Nothing was changed."}`);
		return require_index_B.findings;
	}
	const changes = {
		added,
		updated,
		[flags.check ? "no longer needed" : "removed"]: removed
	};
	for (const [label, urls] of Object.entries(changes)) for (const url of urls) require_index_i(terminal.out, `${label}: ${url}`);
	require_index_i(terminal.out, total === 0 ? "\u2713 No remote schemas are needed." : `\u2713 ${require_index_vt(total, "schema")} in ${require_index_n(projectRoot)(folder)}, as locked.`);
	return require_index_B.ok;
}
exports.vendor = vendor;
