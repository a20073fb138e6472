"use strict";
const require_index = require("../index.js");
var require_index_I = require_index.I;
var require_index_A = require_index.A;
var require_index_F = require_index.F;
var require_index_nt = require_index.nt;
var require_index_$ = require_index.$;
var require_index_St = require_index.St;
var require_index_Tt = require_index.Tt;
var require_index_u = require_index.u;
var require_index_xt = require_index.xt;
var require_index_wt = require_index.wt;
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_buffer = require("node:buffer");
let node_child_process = require("node:child_process");
// build/js/document/paths.js
const UNSAFE_IN_PATH = /[^\w\-.~!$&'()*+,;=@/]/gu;
function folderOf(path) {
	return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
function nameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function extensionOf(path) {
	const dot = path.lastIndexOf(".");
	return dot > path.lastIndexOf("/") + 1 ? path.slice(dot).toLowerCase() : "";
}
function withoutExtension(path) {
	return path.replace(/(?:\.schema)?\.(?:json|ya?ml)$/i, "");
}
function joinPath(...paths) {
	const kept = [];
	for (const segment of paths.join("/").split("/")) if (segment === ".." && kept.length > 0 && kept.at(-1) !== "..") kept.pop();
	else if (segment !== "." && segment !== "") kept.push(segment);
	return kept.join("/");
}
function joinKeepingSlash(...paths) {
	const path = joinPath(...paths);
	return path !== "" && /(?:^|\/)$/.test(paths.at(-1) ?? "") ? `${path}/` : path;
}
function leavesRoot(path) {
	return path === ".." || path.startsWith("../");
}
function isInNodeModules(path) {
	return /(?:^|\/)node_modules\//.test(path);
}
function isInGitFolder(path) {
	return /(?:^|\/)\.git(?:\/|$)/i.test(path);
}
function isWithin(path, folder) {
	if (folder === "") return !leavesRoot(path);
	return path === folder || path.startsWith(`${folder}/`) && !leavesRoot(path.slice(folder.length + 1));
}
function relativePath(fromFolder, to) {
	const from = fromFolder === "" ? [] : fromFolder.split("/");
	const target = to.split("/");
	let shared = 0;
	while (shared < from.length && from[shared] === target[shared]) shared++;
	return [...from.slice(shared).map(() => ".."), ...target.slice(shared)].join("/");
}
function encodePath(path) {
	return path.replace(UNSAFE_IN_PATH, require_index_I);
}
function pathToUri(path, rootUri) {
	return leavesRoot(path) ? require_index_A(encodePath(path), rootUri) : rootUri + encodePath(path);
}
function uriToPath(uri, rootUri) {
	if (uri.startsWith(rootUri) && !/[%?]|\/\//.test(uri.slice(rootUri.length - 1))) return uri.slice(rootUri.length);
	const address = uri.replace(/\?.*$/s, "").replace(/^file:\/(?!\/)/, "file:///");
	const encoded = address.startsWith(rootUri) ? address.slice(rootUri.length) : relativePath(rootUri.slice(0, -1), address);
	return joinKeepingSlash(require_index_F(encoded) ?? encoded);
}
function foldersAbove(path) {
	const folders = [folderOf(path)];
	for (let folder = folders[0] ?? ""; folder !== ""; folder = folderOf(folder)) folders.push(folderOf(folder));
	return folders;
}
// build/js/document/formats.js
const JSON_IN_DISGUISE = new Set([
	"",
	".avsc",
	".jsonc",
	".jsonld",
	".jschema",
	".jsonschema",
	".schema"
]);
function formatOf(path) {
	const extension = extensionOf(path);
	return extension === ".json" ? "json" : extension === ".yaml" || extension === ".yml" ? "yaml" : void 0;
}
function mayBeData(path) {
	if (/[^/]\.(?:json|ya?ml)$/i.test(path)) return true;
	const extension = extensionOf(path);
	return JSON_IN_DISGUISE.has(extension) || /^\.\d+$/.test(extension);
}
function isTextName(name) {
	return /\.(?:md|markdown|txt|proto|graphql|gql)$/i.test(name);
}
// build/js/sources/read.js
const scratch = require_index_nt(() => Buffer.allocUnsafe(262144));
function peekAtFile(file, maxBytes, flags = "r") {
	const descriptor = (0, node_fs.openSync)(file, flags);
	try {
		const bytes = scratch();
		const length = (0, node_fs.readSync)(descriptor, bytes, 0, bytes.length, 0);
		if (length < bytes.length) return length > maxBytes ? void 0 : bytes.subarray(0, length);
		return (0, node_fs.fstatSync)(descriptor).size > maxBytes ? void 0 : (0, node_fs.readFileSync)(descriptor);
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
function lasting(bytes) {
	return bytes.buffer === scratch().buffer ? Buffer.from(bytes) : bytes;
}
function mayBeUtf16(bytes) {
	return bytes[0] === 0 || bytes[1] === 0;
}
function isPlainAscii(bytes) {
	return !mayBeUtf16(bytes) && (0, node_buffer.isAscii)(bytes);
}
function textOrBytes(bytes) {
	if (isPlainAscii(bytes)) return bytes.toString("latin1");
	return !mayBeUtf16(bytes) && (0, node_buffer.isUtf8)(bytes) ? bytes.toString("utf8") : new Uint8Array(bytes);
}
// build/js/sources/git/output.js
const SUBMODULE_MODE = "160000";
const FILE_MODE = "100644";
const LINK_MODE = "120000";
function compareBytes(a, b) {
	return /^[ -~]*$/.test(a + b) ? require_index_$(a, b) : Buffer.compare(Buffer.from(a), Buffer.from(b));
}
function withReplaced(entries, replacements) {
	const result = new Map(entries);
	replacements.forEach((entry, path) => entry ? result.set(path, entry) : result.delete(path));
	return [...replacements.keys()].every((path) => entries.has(path)) ? result : new Map([...result].sort(([a], [b]) => compareBytes(a, b)));
}
function touchedPaths(changes) {
	return new Set(changes.flatMap(({ path, from = path }) => [path, from]));
}
function splitRecords(output) {
	return output.split("\0").slice(0, -1);
}
function parseEntries(output) {
	const entries = new Map();
	const unmerged = new Set();
	for (const record of splitRecords(output)) {
		const tab = record.indexOf("	");
		const path = record.slice(tab + 1);
		const hasStage = record[tab - 2] === " ";
		const id = hasStage ? record.slice(7, tab - 2) : record.slice(record.indexOf(" ", 7) + 1, tab);
		if (hasStage && record[tab - 1] !== "0") unmerged.add(path);
		entries.set(path, {
			mode: record.startsWith("100644") ? FILE_MODE : record.slice(0, 6),
			id,
			listed: hasStage ? record : void 0
		});
	}
	return {
		entries,
		unmerged: [...unmerged]
	};
}
function parseReplaced(output) {
	const records = output.matchAll(/:(\d{6}) \d{6} ([\da-f]+) [^\0]*\0([^\0]*)\0/g);
	return new Map(Array.from(records, ([, mode = "", id = "", path = ""]) => [path, mode === "000000" ? void 0 : {
		mode,
		id
	}]));
}
function parseChanges(output) {
	const fields = splitRecords(output);
	const changes = [];
	for (let at = 0; at < fields.length;) {
		const letter = fields[at++]?.trim()[0];
		const first = fields[at++] ?? "";
		if (letter === "R") changes.push({
			status: "renamed",
			from: first,
			path: fields[at++] ?? ""
		});
		else if (letter === "C") changes.push({
			status: "added",
			path: fields[at++] ?? ""
		});
		else changes.push({
			status: letter === "A" ? "added" : letter === "D" ? "deleted" : "modified",
			path: first
		});
	}
	return changes;
}
function parseBlobs(output) {
	const blobs = new Map();
	for (let at = 0; at < output.length;) {
		const start = output.indexOf("\n", at) + 1;
		const [id = "", , size] = output.toString("latin1", at, start - 1).split(" ");
		at = size === void 0 ? start : start + Number(size) + 1;
		if (size !== void 0) blobs.set(id, output.subarray(start, at - 1));
	}
	return blobs;
}
// build/js/sources/git/binary.js
const OLDEST = [2, 32];
const gitBinary = require_index_nt(() => {
	if (process.platform !== "win32") return "git";
	return (process.env["PATH"] ?? "").split(node_path.delimiter).map((folder) => folder.replaceAll("\"", "")).filter((folder) => (0, node_path.isAbsolute)(folder)).map((folder) => (0, node_path.join)(folder, "git.exe")).find((file) => (0, node_fs.statSync)(file, { throwIfNoEntry: false })?.isFile());
});
function tooOldError(versionLine) {
	const [version, major, minor] = /(\d+)\.(\d+)[.\d]*/.exec(versionLine) ?? [];
	return (Number(major) - OLDEST[0] || Number(minor) - OLDEST[1]) < 0 ? require_index_St(`git ${version} is too old.`, `Install git ${OLDEST.join(".")} or later.`) : void 0;
}
// build/js/sources/git/runner.js
function addGitConfig(env, key, value) {
	const count = Number(env["GIT_CONFIG_COUNT"] ?? 0);
	Object.assign(env, {
		GIT_CONFIG_COUNT: String(count + 1),
		[`GIT_CONFIG_KEY_${count}`]: key,
		[`GIT_CONFIG_VALUE_${count}`]: value
	});
}
const PATHSPEC_MODES = /^GIT_(?:LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS$/;
function gitEnvironment({ top, gitDir }, options) {
	const env = { GIT_OPTIONAL_LOCKS: "0" };
	for (const [name, value] of Object.entries(process.env)) if (value !== void 0 && !PATHSPEC_MODES.test(name)) env[name] = value;
	if (env["GIT_DIR"]) Object.assign(env, {
		GIT_DIR: gitDir,
		GIT_WORK_TREE: top
	});
	Object.assign(env, options.env);
	for (const [key, value] of options.config ?? []) addGitConfig(env, key, value);
	return env;
}
function oldGitError() {
	const binary = gitBinary();
	return binary === void 0 ? void 0 : tooOldError(String((0, node_child_process.spawnSync)(binary, ["--version"]).stdout));
}
function gitFailure(command, reason, cause) {
	return (/unknown option|invalid option|usage: git/.test(reason) ? oldGitError() : void 0) ?? require_index_St(`git ${command} failed: ${reason.trim().replace(/\s*[\r\n]\s*/g, " ")}`, "Repair what git reports.", cause);
}
function runGitSync(gitFolders, args) {
	const binary = gitBinary();
	if (binary === void 0) return void 0;
	const { error, status, stdout, stderr } = (0, node_child_process.spawnSync)(binary, args, {
		cwd: gitFolders.top,
		env: gitEnvironment(gitFolders, {}),
		maxBuffer: 1e400,
		stdio: [
			"ignore",
			"pipe",
			"pipe"
		]
	});
	if (require_index_Tt(error) === "ENOENT") return void 0;
	if (status === 0) return stdout;
	throw gitFailure(args[0] ?? "", error?.message ?? String(stderr), error);
}
function noGitError() {
	return require_index_St("git was not found.", "Install git and put it on the PATH.");
}
function readFromGit(gitFolders, args, options = {}) {
	return new Promise((resolve, reject) => {
		const binary = gitBinary();
		if (binary === void 0) return reject(noGitError());
		const stdio = [
			options.input === void 0 ? "ignore" : "pipe",
			"pipe",
			"pipe"
		];
		const git = (0, node_child_process.spawn)(binary, args, {
			cwd: gitFolders.top,
			env: gitEnvironment(gitFolders, options),
			stdio
		});
		const [output, complaints] = [[], []];
		const fail = (reason) => reject(gitFailure(args[0] ?? "", reason));
		git.stdout?.on("data", (chunk) => output.push(chunk));
		git.stderr?.on("data", (chunk) => complaints.push(chunk));
		git.stdin?.on("error", () => void 0).end(options.input);
		git.on("error", (error) => require_index_Tt(error) === "ENOENT" ? reject(noGitError()) : fail(error.message));
		git.on("close", (code) => code === 0 ? resolve(Buffer.concat(output)) : fail(Buffer.concat(complaints).toString() || `exit code ${code}`));
	});
}
// build/js/sources/git/queries.js
function listWorkTree(gitFolders, folder) {
	const args = [
		"ls-files",
		"-z",
		"--stage",
		"--others",
		"--exclude-standard",
		"--",
		`:(literal)${folder || "."}`
	];
	const output = runGitSync(gitFolders, folder === "" ? args.slice(0, -2) : args)?.toString();
	if (output === void 0) return void 0;
	const listing = {
		files: [],
		submodules: []
	};
	const isTracked = /^\d{6} [\da-f]{40,} \d\t/;
	for (const record of splitRecords(output)) {
		const tracked = isTracked.test(record);
		const path = tracked ? record.slice(record.indexOf("	") + 1) : record;
		if (tracked ? record.startsWith("160000") : path.endsWith("/")) listing.submodules.push(path.replace(/\/$/, ""));
		else listing.files.push(path);
	}
	return listing;
}
function listNotCheckedOut(gitFolders) {
	const records = splitRecords(runGitSync(gitFolders, [
		"ls-files",
		"-z",
		"--stage",
		"-t"
	])?.toString() ?? "");
	return parseEntries(records.flatMap((record) => record.startsWith("S ") ? `${record.slice(2)}\0` : []).join("")).entries;
}
function listIgnored(gitFolders) {
	return splitRecords(runGitSync(gitFolders, [
		"ls-files",
		"-z",
		"--others",
		"--ignored",
		"--exclude-standard",
		"--directory"
	])?.toString() ?? "");
}
function readBlob(gitFolders, id) {
	return runGitSync(gitFolders, [
		"cat-file",
		"blob",
		id
	]) ?? Buffer.alloc(0);
}
// build/js/sources/git/folders.js
function* foldersUpFrom(start) {
	for (let folder = start;; folder = (0, node_path.dirname)(folder)) {
		yield folder;
		if ((0, node_path.dirname)(folder) === folder) return;
	}
}
function gitDirOf(folder) {
	const dotGit = (0, node_path.join)(folder, ".git");
	const stats = (0, node_fs.statSync)(dotGit, { throwIfNoEntry: false });
	if (!stats?.isFile()) return stats && dotGit;
	const named = /^gitdir: (.+)/.exec((0, node_fs.readFileSync)(dotGit, "utf8"))?.[1];
	return named && (0, node_path.resolve)(folder, named.trim());
}
function gitFoldersOf(top, gitDir) {
	const pointer = (0, node_path.join)(gitDir, "commondir");
	return {
		top,
		gitDir,
		commonDir: (0, node_fs.existsSync)(pointer) ? (0, node_path.resolve)(gitDir, (0, node_fs.readFileSync)(pointer, "utf8").trim()) : gitDir
	};
}
function findGit(start) {
	const { GIT_DIR, GIT_WORK_TREE } = process.env;
	const namedTop = GIT_DIR && GIT_WORK_TREE && (0, node_fs.existsSync)(GIT_WORK_TREE) ? (0, node_fs.realpathSync)(GIT_WORK_TREE) : void 0;
	for (const folder of foldersUpFrom(start)) {
		const gitDir = GIT_DIR && folder === namedTop ? (0, node_path.resolve)(GIT_DIR) : gitDirOf(folder);
		if (gitDir && (0, node_fs.existsSync)((0, node_path.join)(gitDir, "HEAD"))) return gitFoldersOf(folder, gitDir);
	}
}
function ownConfig({ commonDir }) {
	const file = (0, node_path.join)(commonDir, "config");
	return (0, node_fs.existsSync)(file) ? (0, node_fs.readFileSync)(file, "utf8") : "";
}
function isPartialClone(gitFolders) {
	return /promisor|partialclone/i.test(ownConfig(gitFolders));
}
function maybeSparse({ gitDir }) {
	return (0, node_fs.existsSync)((0, node_path.join)(gitDir, "info", "sparse-checkout"));
}
function pathInGit(gitFolders, native) {
	const path = require_index_u(gitFolders.top, native);
	const composed = path.normalize();
	return composed !== path && /precomposeunicode\s*=\s*true/i.test(ownConfig(gitFolders)) ? composed : path;
}
function rootRelative(gitFolders, root) {
	const prefix = pathInGit(gitFolders, root);
	return (fromTop) => relativePath(prefix, fromTop);
}
// build/js/sources/write.js
function realPath(file) {
	for (const existing of foldersUpFrom(file)) if ((0, node_fs.existsSync)(existing)) return (0, node_path.join)((0, node_fs.realpathSync)(existing), (0, node_path.relative)(existing, file));
	return file;
}
function readIfPresent(file) {
	return (0, node_fs.statSync)(file, { throwIfNoEntry: false })?.isFile() ? (0, node_fs.readFileSync)(file) : void 0;
}
function writeContent({ file, content }, flag = "w") {
	if (typeof content !== "function") return (0, node_fs.writeFileSync)(file, content, { flag });
	const descriptor = (0, node_fs.openSync)(file, flag);
	try {
		content((chunk) => (0, node_fs.writeFileSync)(descriptor, chunk));
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
const RENAME_PAUSES_MS = [
	10,
	50,
	200,
	500,
	1e3
];
function rename(from, to) {
	for (const pause of process.platform === "win32" ? RENAME_PAUSES_MS : []) try {
		return (0, node_fs.renameSync)(from, to);
	} catch (error) {
		if (![
			"EPERM",
			"EACCES",
			"EBUSY"
		].includes(require_index_Tt(error) ?? "")) throw error;
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
	}
	(0, node_fs.renameSync)(from, to);
}
var Transaction = class Transaction {
	constructor() {
		this.undoSteps = [];
	}
	static run(work) {
		const transaction = new Transaction();
		try {
			work(transaction);
		} catch (error) {
			transaction.undo();
			if (error instanceof require_index_xt) throw error;
			throw require_index_St(`Could not write: ${require_index_wt(error).replace(/\.\d+\.tmp\b/g, "")}`, "Nothing was changed. Check the path, its permissions and the free space.", error);
		}
	}
	write(writes, isLastStep = false) {
		const staged = writes.map(({ file, content }) => this.stage(realPath(file), content));
		const last = isLastStep ? staged.pop() : void 0;
		for (const { file, temporary } of staged) {
			const before = readIfPresent(file);
			rename(temporary, file);
			this.undoSteps.push(() => before ? (0, node_fs.writeFileSync)(file, before) : (0, node_fs.rmSync)(file));
		}
		if (last) rename(last.temporary, last.file);
	}
	move(from, to) {
		this.makeFolder((0, node_path.dirname)(to));
		rename(from, to);
		this.undoSteps.push(() => rename(to, from));
	}
	stage(file, content) {
		this.makeFolder((0, node_path.dirname)(file));
		const temporary = (0, node_path.join)((0, node_path.dirname)(file), `${(0, node_path.basename)(file)}.${process.pid}.tmp`);
		this.undoSteps.push(() => (0, node_fs.rmSync)(temporary, { force: true }));
		writeContent({
			file: temporary,
			content
		}, "wx");
		const mode = (0, node_fs.statSync)(file, { throwIfNoEntry: false })?.mode;
		if (mode !== void 0) (0, node_fs.chmodSync)(temporary, mode);
		return {
			file,
			temporary
		};
	}
	makeFolder(folder) {
		const created = (0, node_fs.mkdirSync)(folder, { recursive: true });
		if (created !== void 0) this.undoSteps.push(() => (0, node_fs.rmSync)(created, {
			recursive: true,
			force: true
		}));
	}
	undo() {
		for (const step of this.undoSteps.reverse()) try {
			step();
		} catch {}
	}
};
function writeFiles(writes) {
	Transaction.run((transaction) => transaction.write(writes, true));
}
// build/js/config/names.js
const OWN_CONFIG_NAMES = [
	".schema-ref.yaml",
	".schema-ref.yml",
	".schema-ref.json"
];
const CONFIG_NAMES = [...OWN_CONFIG_NAMES, "package.json"];
const LOCK_NAME = "schema-ref.lock.json";
exports.$ = pathToUri;
exports.A = parseEntries;
exports.B = isTextName;
exports.C = runGitSync;
exports.D = SUBMODULE_MODE;
exports.E = LINK_MODE;
exports.F = isPlainAscii;
exports.G = foldersAbove;
exports.H = encodePath;
exports.I = lasting;
exports.J = isWithin;
exports.K = isInGitFolder;
exports.L = peekAtFile;
exports.M = splitRecords;
exports.N = touchedPaths;
exports.O = parseBlobs;
exports.P = withReplaced;
exports.Q = nameOf;
exports.R = textOrBytes;
exports.S = readFromGit;
exports.T = FILE_MODE;
exports.U = extensionOf;
exports.V = mayBeData;
exports.W = folderOf;
exports.X = joinPath;
exports.Y = joinKeepingSlash;
exports.Z = leavesRoot;
exports._ = listWorkTree;
exports.a = readIfPresent;
exports.b = gitFailure;
exports.c = writeFiles;
exports.d = isPartialClone;
exports.et = relativePath;
exports.f = maybeSparse;
exports.g = listNotCheckedOut;
exports.h = listIgnored;
exports.i = Transaction;
exports.j = parseReplaced;
exports.k = parseChanges;
exports.l = findGit;
exports.m = rootRelative;
exports.n = LOCK_NAME;
exports.nt = withoutExtension;
exports.o = realPath;
exports.p = pathInGit;
exports.q = isInNodeModules;
exports.r = OWN_CONFIG_NAMES;
exports.s = writeContent;
exports.t = CONFIG_NAMES;
exports.tt = uriToPath;
exports.u = foldersUpFrom;
exports.v = readBlob;
exports.w = gitBinary;
exports.x = noGitError;
exports.y = gitEnvironment;
exports.z = formatOf;
