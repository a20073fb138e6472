"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
var require_index_U = require_index.U;
var require_index_x = require_index.x;
var require_index_R = require_index.R;
var require_index_xt = require_index.xt;
var require_index_Et = require_index.Et;
var require_index_Dt = require_index.Dt;
var require_index_kt = require_index.kt;
var require_index_d = require_index.d;
var require_index_u = require_index.u;
var require_index_rt = require_index.rt;
var require_index_nt = require_index.nt;
const require_project = require("./project.js");
var require_project_Mt = require_project.Mt;
var require_project_At = require_project.At;
var require_project_Pt = require_project.Pt;
var require_project_t = require_project.t;
const require_telling = require("./telling.js");
var require_telling_C = require_telling.C;
var require_telling_D = require_telling.D;
var require_telling_E = require_telling.E;
var require_telling_A = require_telling.A;
const require_names = require("./names.js");
var require_names_t = require_names.t;
var require_names_u = require_names.u;
var require_names_a = require_names.a;
var require_names_W = require_names.W;
var require_names_Q = require_names.Q;
var require_names_p = require_names.p;
var require_names__ = require_names._;
var require_names_L = require_names.L;
var require_names_R = require_names.R;
var require_names_o = require_names.o;
var require_names_J = require_names.J;
var require_names_l = require_names.l;
const require_settings = require("./settings.js");
var require_settings_r = require_settings.r;
// build/js/config/validate.js
const TYPE_NAMES = {
	object: "a mapping of keys to values",
	array: "a list",
	string: "text",
	boolean: "true or false",
	integer: "a whole number"
};
function hasType(value, { type }) {
	if (type === "object") return require_telling_C(value);
	if (type === "array") return Array.isArray(value);
	return type === "integer" ? Number.isInteger(value) : type === void 0 || typeof value === type;
}
function objectComplaint(value, shape, tokens) {
	const { properties = {}, additionalProperties, required = [] } = shape;
	for (const [key, item] of value) {
		const inner = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
		if (!inner) {
			const hint = `Did you mean "${require_index_U(key, Object.keys(properties))}"?`;
			return {
				tokens: [...tokens, key],
				atKey: true,
				message: `Unknown key "${key}".`,
				hint
			};
		}
		const complaint = validate(item, inner, [...tokens, key]);
		if (complaint) return complaint;
	}
	const missing = required.find((key) => !value.has(key));
	if (missing === void 0) return void 0;
	return {
		tokens,
		message: `"${missing}" is missing.`,
		hint: properties[missing]?.description ?? "Add it."
	};
}
function validate(value, shape, tokens = []) {
	const name = tokens.length > 0 ? `"${tokens.join(".")}"` : "The config";
	const mustBe = (what, hint = shape.description ?? "Correct the value.") => ({
		tokens,
		message: `${name} must be ${what}.`,
		hint
	});
	if (shape.anyOf) return validate(value, shape.anyOf.find((each) => hasType(value, each)) ?? shape.anyOf[0] ?? {}, tokens);
	if (shape.enum && !shape.enum.some((allowed) => allowed === value)) return mustBe(`one of: ${shape.enum.join(", ")}`);
	if (shape.type && !hasType(value, shape)) {
		const asList = shape.type === "array" && typeof value === "string" ? `Write it as ["${value}"].` : void 0;
		return mustBe(TYPE_NAMES[shape.type], asList);
	}
	if (value === "" && shape.minLength) return mustBe("text that is not empty");
	if (typeof value === "number" && value < (shape.minimum ?? -1e400)) return mustBe(`at least ${shape.minimum}`);
	if (typeof value === "number" && value > (shape.maximum ?? 1e400)) return mustBe(`at most ${shape.maximum}`);
	if (require_telling_C(value)) return objectComplaint(value, shape, tokens);
	for (const [index, item] of Array.isArray(value) ? value.entries() : []) {
		const complaint = validate(item, shape.items ?? {}, [...tokens, String(index)]);
		if (complaint) return complaint;
	}
}
// build/js/config/file.js
const PACKAGE_KEY = "schema-ref";
function parseConfig(file, bytes) {
	const name = (0, node_path.basename)(file);
	const decoded = require_index_x(bytes);
	const inPackage = name === "package.json";
	if (inPackage && !/"schema-ref"\s*:\s*[{[]/.test(decoded.text)) return void 0;
	const sourceMap = new require_project_Mt(/\.json$/i.test(name) ? name : `${name}.yaml`, decoded, require_index_R);
	const errorAt = (offset, message, hint) => {
		const { line, column } = sourceMap.positionAt(offset);
		return new require_index_xt("config", `${name}:${line}:${column}: ${message}`, {
			hint,
			file: name,
			line,
			column
		});
	};
	const { roots, problems } = decoded.text.split(/[\r\n]/).every((line) => /^\s*(?:#|---\s*$|$)/.test(line)) ? {
		roots: [require_telling_D()],
		problems: []
	} : sourceMap.content();
	const problem = problems.find(({ code }) => !code.startsWith("nonstandard-"));
	if (problem) throw errorAt(problem.offset, problem.message, problem.hint);
	if (roots.length > 1) throw errorAt(sourceMap.spanOf([], 1).start, "The config has a second YAML document.", "Remove the \"---\".");
	if (inPackage && require_telling_E(roots[0], PACKAGE_KEY) === void 0) return void 0;
	const prefix = inPackage ? [PACKAGE_KEY] : [];
	const complain = ({ tokens, message, hint, atKey }) => {
		const span = sourceMap.spanOf([...prefix, ...tokens]);
		return errorAt(atKey ? span.keyStart : span.start, message, hint);
	};
	const value = require_telling_A(roots[0], prefix) ?? null;
	const complaint = validate(value, require_project_At);
	if (complaint) throw complain(complaint);
	return {
		root: (0, node_path.dirname)(file),
		name,
		config: require_project_Pt(value, "round"),
		prefix,
		complain
	};
}
function configIn(folder, read) {
	const [first, second] = require_names_t.flatMap((name) => {
		const bytes = read((0, node_path.join)(folder, name));
		return (bytes && parseConfig((0, node_path.join)(folder, name), bytes)) ?? [];
	});
	if (!first || !second) return first;
	throw new require_index_xt("config", `There are two configs in one folder: ${first.name} and ${second.name}.`, {
		hint: "Keep one of them.",
		file: first.name
	});
}
function findConfig(start, top, read) {
	for (const folder of require_names_u(start)) {
		const found = configIn(folder, read);
		if (found || folder === top) return found;
	}
}
function namedConfig(given, cwd, read) {
	const written = (0, node_path.resolve)(cwd, given);
	const file = (0, node_fs.existsSync)((0, node_path.dirname)(written)) ? (0, node_path.join)((0, node_fs.realpathSync)((0, node_path.dirname)(written)), (0, node_path.basename)(written)) : written;
	const bytes = read(file);
	if (!bytes && require_names_a(file)) throw require_index_Et(`The config ${given} is not staged.`, `Run: git add ${given}`);
	const found = bytes && parseConfig(file, bytes);
	if (found) return found;
	if (bytes) throw require_index_Et(`${given} has no "${PACKAGE_KEY}" key.`, "Add the key, or name another config.");
	throw require_index_Et(`The config ${given} does not exist.`, "Correct the path, or create one with \"schema-ref init\".");
}
// build/js/sources/load-fast-glob.cjs
var require_load_fast_glob = require_index_Dt(((exports, module) => {
	function loadFastGlob() {
		return require("./fast-glob.js");
	}
	module.exports = loadFastGlob;
}));
// build/js/sources/tree.js
var import_load_fast_glob = require_index_kt(require_load_fast_glob(), 1);
const MOST_LINKS = 40;
var TreeLocator = class {
	constructor(tree) {
		this.tree = tree;
		this.folded = new WeakMap();
		this.plainFolders = new Map();
	}
	locate(path, mayRead) {
		const folder = require_names_W(path);
		if (this.plainFolders.get(folder)?.get(folder === "" ? path : require_names_Q(path)) === "file" && mayRead(path)) return {
			status: "file",
			path
		};
		const located = this.walkTo(path, mayRead);
		if (located.status === "file" && located.path === path) this.plainFolders.set(folder, this.tree.entries(folder));
		return located;
	}
	walkTo(wanted, mayRead) {
		let path = wanted;
		let wrongCase = false;
		for (let links = 0; links <= MOST_LINKS; links++) {
			if (!mayRead(path)) return { status: (0, node_fs.existsSync)(require_index_d(this.tree.root, path)) ? "outside" : "beyond" };
			const segments = path.split("/");
			let [at, kind] = ["", "folder"];
			let taken = 0;
			for (; path !== "" && taken < segments.length && kind === "folder"; taken++) {
				const entries = this.tree.entries(at);
				const written = segments[taken] ?? "";
				const name = written === ".." || entries.has(written) ? written : this.nearName(entries, written);
				if (name === void 0) return { status: "missing" };
				wrongCase ||= name !== written && name.normalize() !== written.normalize();
				kind = name === ".." ? "folder" : entries.get(name);
				if (kind === "link") path = this.behindLink(at, name, segments.slice(taken + 1));
				at = at === "" ? name : `${at}/${name}`;
			}
			if (kind === "link") continue;
			if (path !== "" && taken < segments.length) return { status: "missing" };
			return kind === "file" ? {
				status: wrongCase ? "case" : "file",
				path: at
			} : { status: "folder" };
		}
		return { status: "missing" };
	}
	behindLink(folder, name, rest) {
		const { root } = this.tree;
		return require_index_u(root, (0, node_path.resolve)(root, folder, this.tree.readLink(folder === "" ? name : `${folder}/${name}`), ...rest));
	}
	nearName(entries, written) {
		const index = require_index_rt(this.folded, entries, () => {
			const names = [...entries.keys()];
			return new Map([...names.map((name) => [name.normalize().toLowerCase(), name]), ...names.map((name) => [`\0${name.normalize()}`, name])]);
		});
		return index.get(`\0${written.normalize()}`) ?? index.get(written.normalize().toLowerCase());
	}
};
// build/js/sources/disk.js
const EVERYTHING = "**/([\\s\\S]+)";
const LINE_BREAK = /[\n\r\u2028\u2029]/;
var DiskSource = class {
	constructor(root, git) {
		this.root = root;
		this.git = git;
		this.folders = new Map();
		this.locator = new TreeLocator(this);
		this.list = require_index_nt(() => {
			const prefix = this.git ? require_names_p(this.git, this.root) : "";
			const listing = this.git && require_names__(this.git, prefix);
			if (!listing || listing.files.length === 0) return {
				files: this.listUnder(""),
				submodules: []
			};
			const fromRoot = (paths) => prefix ? paths.map((path) => path.slice(prefix.length + 1)) : paths;
			return {
				files: fromRoot(listing.files),
				submodules: fromRoot(listing.submodules)
			};
		});
	}
	listUnder(folder) {
		return (0, import_load_fast_glob.default)().sync(EVERYTHING, {
			cwd: this.native(folder),
			ignore: ["**/node_modules/**", "**/.git/**"],
			dot: true,
			followSymbolicLinks: false,
			onlyFiles: false,
			objectMode: true,
			suppressErrors: true,
			unique: false
		}).flatMap(({ dirent, name, path }) => {
			const fromRoot = folder === "" ? path : `${folder}/${path}`;
			if (dirent.isDirectory()) return LINE_BREAK.test(name) ? this.listUnder(fromRoot) : [];
			return dirent.isFile() || dirent.isSymbolicLink() ? [fromRoot] : [];
		});
	}
	locate(path, mayRead) {
		return this.locator.locate(path, mayRead);
	}
	entries(folder) {
		return require_index_rt(this.folders, folder, () => {
			const entries = new Map();
			try {
				for (const entry of (0, node_fs.readdirSync)(this.native(folder), { withFileTypes: true })) entries.set(entry.name, entry.isFile() ? "file" : entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "special");
			} catch {}
			return entries;
		});
	}
	readLink(path) {
		return (0, node_fs.readlinkSync)(this.native(path));
	}
	read(path, maxBytes) {
		const bytes = require_names_L(this.native(path), maxBytes);
		return bytes && require_names_R(bytes);
	}
	bytesOf(path) {
		return (0, node_fs.readFileSync)(this.native(path));
	}
	blobId(_path) {}
	preload(_paths) {
		return Promise.resolve();
	}
	native(path) {
		return this.root + node_path.sep + path;
	}
};
// build/js/workspace/open.js
function realFolder(folder) {
	if ((0, node_fs.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) return (0, node_fs.realpathSync)(folder);
	throw require_index_Et(`The folder ${folder} does not exist.`, "Correct the path.");
}
function absoluteSubject(cwd, subject) {
	const file = (0, node_path.resolve)(cwd, subject);
	return (0, node_fs.statSync)(file, { throwIfNoEntry: false })?.isDirectory() ? (0, node_fs.realpathSync)(file) : (0, node_path.join)(require_names_o((0, node_path.dirname)(file)), (0, node_path.basename)(file));
}
function holdsAll(folder, paths) {
	return paths.every((path) => require_names_J(require_index_u(folder, path), ""));
}
function projectRootAround(start, cwd, options, read) {
	const top = require_names_l(start)?.top;
	const file = options.config === false ? void 0 : findConfig(start, top, read);
	return {
		root: file?.root ?? top ?? start,
		cwd,
		file
	};
}
function findProjectRoot(options, read = require_names_a) {
	const cwd = realFolder((0, node_path.resolve)(options.cwd));
	if (typeof options.config === "string") {
		const file = namedConfig(options.config, cwd, read);
		return {
			root: file.root,
			cwd,
			file
		};
	}
	if (options.root !== void 0) {
		const root = realFolder((0, node_path.resolve)(cwd, options.root));
		return {
			root,
			cwd,
			file: options.config === false ? void 0 : findConfig(root, root, read)
		};
	}
	const projectRoot = projectRootAround(cwd, cwd, options, read);
	const subjects = (options.subjects ?? []).map((subject) => absoluteSubject(cwd, subject)).filter(node_fs.existsSync);
	const inside = holdsAll(projectRoot.root, subjects);
	const [first] = subjects;
	if (first === void 0 || inside && projectRoot.file) return projectRoot;
	const theirs = projectRootAround([...require_names_u(first)].find((folder) => (0, node_fs.statSync)(folder).isDirectory() && holdsAll(folder, subjects)) ?? cwd, cwd, options, read);
	return theirs.file || !inside && !projectRoot.file || !inside && require_names_l(theirs.root) ? theirs : projectRoot;
}
function openAt(projectRoot, options, storeOptions = {}, given) {
	const git = require_names_l(projectRoot.root);
	const source = given ?? new DiskSource(projectRoot.root, git);
	const settings = require_settings_r(source, {
		file: projectRoot.file,
		given: options.given ?? {},
		cwd: projectRoot.cwd,
		confineTo: options.confineTo
	});
	return require_project_t.open(source, settings, git, storeOptions);
}
function openProject(options, storeOptions) {
	return openAt(findProjectRoot(options), options, storeOptions);
}
function pathFromRoot({ root, cwd }, written) {
	return require_index_u(root, absoluteSubject(cwd, written));
}
exports.a = DiskSource;
exports.c = namedConfig;
exports.i = pathFromRoot;
exports.n = openAt;
exports.o = TreeLocator;
exports.r = openProject;
exports.s = configIn;
exports.t = findProjectRoot;
