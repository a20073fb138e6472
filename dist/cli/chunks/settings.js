"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
var require_index_xt = require_index.xt;
var require_index_$ = require_index.$;
var require_index_k = require_index.k;
var require_index_D = require_index.D;
var require_index_u = require_index.u;
var require_index_U = require_index.U;
var require_index_P = require_index.P;
var require_index_l = require_index.l;
var require_index_R = require_index.R;
const require_project = require("./project.js");
var require_project_wt = require_project.wt;
var require_project_jt = require_project.jt;
var require_project_xt = require_project.xt;
const require_names = require("./names.js");
var require_names_X = require_names.X;
var require_names_J = require_names.J;
var require_names_K = require_names.K;
var require_names_n = require_names.n;
var require_names_$ = require_names.$;
var require_names_o = require_names.o;
// build/js/config/lock.js
const LOCK_VERSION = 1;
const DEFAULT_FOLDER = "vendor/schemas";
function staysInside(path) {
	return path !== "" && require_names_X(path) === path && require_names_J(path, "") && !/[\\:]/.test(path) && !require_names_K(path);
}
function vendorFolder(config, complain) {
	const written = config.vendor?.folder ?? DEFAULT_FOLDER;
	if (!written.startsWith("/") && staysInside(require_names_X(written))) return require_names_X(written);
	throw complain({
		tokens: ["vendor", "folder"],
		message: "The vendor folder must lie below the root.",
		hint: `Name a folder of its own, such as ${DEFAULT_FOLDER}.`
	});
}
function isRecord(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function isEntry(value) {
	if (!isRecord(value)) return false;
	const { path, sha256, finalUrl = "" } = value;
	return typeof path === "string" && staysInside(path) && typeof sha256 === "string" && typeof finalUrl === "string";
}
function readLock(source, folder) {
	const file = `${folder}/${require_names_n}`;
	const located = source.locate(file, (path) => require_names_J(path, ""));
	if (located.status !== "file") return new Map();
	const refuse = (why, hint) => new require_index_xt("config", `${file} ${why}.`, {
		hint,
		file
	});
	const restore = "Restore it from git, or delete it and run \"schema-ref vendor\".";
	let lock;
	try {
		lock = JSON.parse(String(source.read(located.path, 1e400)).replace(/^\uFEFF/, ""));
	} catch {
		throw refuse("is not valid JSON", restore);
	}
	if (!isRecord(lock) || typeof lock["version"] !== "number") throw refuse("has no version", restore);
	if (lock["version"] > LOCK_VERSION) throw refuse("was written by a newer schema-ref", "Upgrade schema-ref.");
	if (!isRecord(lock["schemas"])) throw refuse("has no \"schemas\"", restore);
	return new Map(Object.entries(lock["schemas"]).map(([url, entry]) => {
		if (!isEntry(entry)) throw refuse(`has a malformed entry for ${url}`, restore);
		return [url, entry];
	}));
}
function formatLock(lock) {
	const schemas = Object.fromEntries([...lock].sort(([a], [b]) => require_index_$(a, b)));
	return `${JSON.stringify({
		version: LOCK_VERSION,
		schemas
	}, void 0, 2)}\n`;
}
function lockedEntries(source, folder) {
	return [...readLock(source, folder)].flatMap(([url, { path, finalUrl }]) => [...finalUrl ? [finalUrl] : [], url].map((uri) => ({
		prefix: require_index_k(uri),
		path: `${folder}/${path}`,
		isFile: true,
		isRemote: true
	})));
}
// build/js/config/rules.js
const DEFAULT_RULES = {
	"ignored-siblings": "warn",
	"ref-in-data": "warn",
	"duplicate-id": "warn",
	"invalid-id": "warn",
	"nonstandard-json": "warn",
	"recursion-cut": "warn",
	"unused-definition": "off",
	"nonstandard-yaml": "off",
	"wrong-kind": "warn",
	"content-dropped": "warn",
	loosened: "warn"
};
var RuleBook = class {
	constructor(general, overrides, given) {
		this.general = general;
		this.overrides = overrides;
		this.given = given;
	}
	severity(code, path) {
		const override = this.overrides.findLast(({ matches, rules }) => rules[code] && matches(path));
		const level = this.given[code] ?? override?.rules[code] ?? this.general[code] ?? DEFAULT_RULES[code] ?? "error";
		return level === "off" ? void 0 : level === "warn" ? "warning" : "error";
	}
	isOnAnywhere(code) {
		return this.severity(code, "") !== void 0 || this.overrides.some(({ rules }) => (rules[code] ?? "off") !== "off");
	}
};
// build/js/config/settings.js
function externalPrefix(prefix, rootUri) {
	return require_index_D(prefix) ? require_index_k(prefix) : require_names_$(prefix.replace(/^\.\//, ""), rootUri);
}
function mergeConfigs(file, given) {
	const lists = [
		"exclude",
		"resolve",
		"searchPath",
		"external",
		"dataKeywords",
		"overrides"
	];
	const merged = {
		...file,
		...given,
		limits: {
			...file.limits,
			...given.limits
		},
		vendor: {
			...file.vendor,
			...given.vendor
		}
	};
	for (const key of lists) Object.assign(merged, { [key]: [...file[key] ?? [], ...given[key] ?? []] });
	return {
		...merged,
		map: {
			...file.map,
			...given.map
		},
		rules: {
			...file.rules,
			...given.rules
		}
	};
}
var PathReader = class {
	constructor(source, input) {
		this.source = source;
		this.input = input;
		this.named = [];
	}
	read(written, tokens, origin) {
		const { source, input } = this;
		const real = require_names_o((0, node_path.resolve)(origin.folder, written));
		if (input.confineTo !== void 0 && !require_names_J(require_index_u(input.confineTo, real), "")) throw origin.complain({
			tokens,
			message: `"${written}" is outside the workspace.`,
			hint: "Check it out inside the workspace."
		});
		const path = require_index_u(source.root, real);
		this.named.push(path);
		const { status } = source.locate(path, () => true);
		if (!(status === "file" || status === "folder" || status === "unstaged") && !input.lenient && !(0, node_fs.existsSync)(real)) {
			const hint = path.includes("node_modules") ? "Install the dependencies, or correct the path." : "Correct the path, or create it.";
			throw origin.complain({
				tokens,
				message: `"${written}", named in "${tokens[0]}", does not exist.`,
				hint
			});
		}
		return {
			path,
			isFile: status === "file" || status === "unstaged"
		};
	}
	readList(key, origin) {
		return (origin.config[key] ?? []).map((written, index) => this.read(written, [key, String(index)], origin).path);
	}
	readMap(origin) {
		return Object.entries(origin.config.map ?? {}).map(([written, target]) => {
			const tokens = ["map", written];
			if (!require_index_D(written)) throw origin.complain({
				tokens,
				atKey: true,
				message: `The prefix "${written}" is not an absolute URI.`,
				hint: "Write it as the references do, such as \"https://example.com/schemas/\"."
			});
			const { path, isFile } = this.read(target, tokens, origin);
			const prefix = require_index_k(written);
			return {
				prefix: prefix + (isFile || !/[a-z\d]$/i.test(prefix) ? "" : prefix.includes("/") ? "/" : ":"),
				path,
				isFile
			};
		});
	}
};
function namedDialect(name, tokens, origin) {
	const dialect = require_project_wt(name);
	if (dialect) return dialect;
	const hint = `Did you mean "${require_index_U(name, require_project_jt)}"? The dialects are ${require_project_jt.join(", ")}.`;
	throw origin.complain({
		tokens,
		message: `Unknown dialect "${name}".`,
		hint
	});
}
function membershipOf({ partOf, at }, tokens, origin, root) {
	const complain = (message, hint) => origin.complain({
		tokens: [...tokens, "at"],
		message,
		hint
	});
	if (at !== void 0 && partOf === void 0) throw complain("\"at\" needs \"partOf\".", "Add the document that these files are merged into, or a label for it.");
	const pointer = at?.replace(/^#/, "").replace(/\/$/, "");
	if (pointer && !pointer.startsWith("/")) throw complain(`"${at}" is not a JSON Pointer.`, `Write it as "/${pointer}".`);
	return partOf === void 0 ? void 0 : {
		whole: require_index_u(root, (0, node_path.resolve)(origin.folder, partOf)),
		at: pointer === void 0 ? void 0 : require_index_P(pointer)
	};
}
function overridesOf(origin, paths, root) {
	return (origin.config.overrides ?? []).map((override, index) => {
		const { files, dialect, rules = {}, base } = override;
		const tokens = ["overrides", String(index)];
		return {
			matches: require_project_xt([files].flat()),
			dialect: dialect === void 0 ? void 0 : namedDialect(dialect, [...tokens, "dialect"], origin),
			rules,
			membership: membershipOf(override, tokens, origin, root),
			base: base === void 0 ? void 0 : paths.read(base, [...tokens, "base"], origin).path
		};
	});
}
function resolveSettings(source, input) {
	const { file, given, cwd, added = {} } = input;
	const plainly = ({ message, hint }) => new require_index_xt("usage", message, { hint });
	const fromFile = {
		config: file?.config ?? {},
		folder: source.root,
		complain: file?.complain ?? plainly
	};
	const origins = [
		fromFile,
		{
			config: given,
			folder: cwd,
			complain: plainly
		},
		{
			config: added,
			folder: source.root,
			complain: plainly
		}
	];
	const config = mergeConfigs(mergeConfigs(fromFile.config, given), added);
	const rootUri = require_index_l(source.root);
	const limits = {
		...require_index_R,
		...config.limits
	};
	for (const origin of origins) {
		const { dialect } = origin.config;
		if (dialect !== void 0 && !require_index_D(dialect)) namedDialect(dialect, ["dialect"], origin);
	}
	const paths = new PathReader(source, input);
	const overrides = origins.flatMap((origin) => overridesOf(origin, paths, source.root));
	const map = [...new Map(origins.flatMap((origin) => paths.readMap(origin)).map((entry) => [entry.prefix, entry])).values()];
	const resolvePaths = origins.flatMap((origin) => paths.readList("resolve", origin));
	const searchPath = origins.flatMap((origin) => paths.readList("searchPath", origin));
	const isMapped = ({ prefix: url }) => map.some(({ prefix, isFile }) => isFile ? url === prefix : url.startsWith(prefix));
	const folderOfCopies = vendorFolder(config, fromFile.complain);
	const vendored = lockedEntries(source, folderOfCopies);
	const readable = ["", ...paths.named];
	return {
		rootUri,
		configName: file?.name,
		config,
		limits,
		rules: new RuleBook({
			...fromFile.config.rules,
			...added.rules
		}, overrides, given.rules ?? {}),
		isIncluded: config.include ? require_project_xt(config.include) : () => true,
		isExcluded: require_project_xt(config.exclude ?? []),
		resolvePaths: [...resolvePaths, ...vendored.map(({ path }) => path)],
		map: [...map, ...vendored.filter((entry) => !isMapped(entry))],
		searchPath,
		vendorFolder: folderOfCopies,
		namedPaths: paths.named,
		external: (config.external ?? []).map((prefix) => externalPrefix(prefix, rootUri)),
		dialect: config.dialect ?? "2020-12",
		dialectOverride: (path) => overrides.findLast(({ dialect, matches }) => dialect && matches(path))?.dialect,
		wholes: [...new Set(overrides.flatMap(({ membership }) => membership?.whole ?? []))],
		membershipOf: (path) => overrides.findLast(({ membership, matches }) => membership && matches(path))?.membership,
		baseOf: (path) => overrides.findLast(({ base, matches }) => base !== void 0 && matches(path))?.base,
		extendedBy: (addition) => resolveSettings(source, {
			...input,
			added: mergeConfigs(added, addition)
		}),
		followExamples: config.followExamples ?? false,
		dataKeywords: new Set(config.dataKeywords),
		mayRead: (path) => readable.some((folder) => require_names_J(path, folder)) && !require_names_K(path),
		complain: (complaint) => (complaint.tokens[0] !== void 0 && complaint.tokens[0] in given ? plainly : fromFile.complain)(complaint)
	};
}
exports.a = readLock;
exports.i = formatLock;
exports.n = mergeConfigs;
exports.o = vendorFolder;
exports.r = resolveSettings;
exports.t = externalPrefix;
