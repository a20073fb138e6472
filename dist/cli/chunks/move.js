"use strict";
const require_index = require("../index.js");
var require_index_S = require_index.S;
var require_index_N = require_index.N;
var require_index_j = require_index.j;
var require_index_xt = require_index.xt;
var require_index_nt = require_index.nt;
var require_index_d = require_index.d;
var require_index_tt = require_index.tt;
var require_index_Et = require_index.Et;
var require_index_D = require_index.D;
var require_index_F = require_index.F;
var require_index_u = require_index.u;
var require_index_P = require_index.P;
var require_index_V = require_index.V;
var require_index_n = require_index.n;
var require_index_i = require_index.i;
var require_index_vt = require_index.vt;
var require_index_B = require_index.B;
const require_replace = require("./replace.js");
var require_replace_t = require_replace.t;
var require_replace_n = require_replace.n;
const require_names = require("./names.js");
var require_names_J = require_names.J;
var require_names_V = require_names.V;
var require_names_i = require_names.i;
var require_names_X = require_names.X;
var require_names_W = require_names.W;
var require_names_Q = require_names.Q;
var require_names_o = require_names.o;
var require_names_z = require_names.z;
var require_names_nt = require_names.nt;
const require_telling = require("./telling.js");
var require_telling_d = require_telling.d;
var require_telling_A = require_telling.A;
var require_telling_j = require_telling.j;
var require_telling_v = require_telling.v;
var require_telling_k = require_telling.k;
const require_project = require("./project.js");
var require_project_G = require_project.G;
var require_project__t = require_project._t;
var require_project_tt = require_project.tt;
var require_project_L = require_project.L;
var require_project_R = require_project.R;
var require_project_W = require_project.W;
var require_project_dt = require_project.dt;
var require_project_gt = require_project.gt;
var require_project_U = require_project.U;
var require_project_i = require_project.i;
var require_project_t = require_project.t;
var require_project_z = require_project.z;
var require_project_p = require_project.p;
var require_project_ft = require_project.ft;
var require_project_g = require_project.g;
var require_project_yt = require_project.yt;
var require_project_st = require_project.st;
var require_project_d = require_project.d;
const require_open = require("./open.js");
var require_open_c = require_open.c;
var require_open_i = require_open.i;
var require_open_t = require_open.t;
var require_open_n = require_open.n;
const require_settings = require("./settings.js");
var require_settings_r = require_settings.r;
const require_spelling = require("./spelling.js");
var require_spelling_n = require_spelling.n;
var require_spelling_i = require_spelling.i;
var require_spelling_r = require_spelling.r;
var require_spelling_a = require_spelling.a;
var require_spelling_t = require_spelling.t;
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_repository = require("./repository.js");
var require_repository_t = require_repository.t;
const require_entry_syntax = require("./entry-syntax.js");
var require_entry_syntax_n = require_entry_syntax.n;
// build/js/sources/pending.js
function movedPath(path, { from, to }) {
	return require_names_J(path, from) ? to + path.slice(from.length) : path;
}
var PendingSource = class {
	constructor(real, move, texts) {
		this.real = real;
		this.move = move;
		this.texts = texts;
		this.root = real.root;
	}
	list() {
		const { files, submodules } = this.real.list();
		return {
			files: files.map((path) => this.after(path)),
			submodules
		};
	}
	listUnder(folder) {
		const arriving = this.move ? [this.move.from, ...this.real.listUnder(this.move.from)] : [];
		return [...this.real.listUnder(this.before(folder)), ...arriving].map((path) => this.after(path)).filter((path) => require_names_J(path, folder));
	}
	locate(path, mayRead) {
		const { move } = this;
		if (move && require_names_J(path, move.from) && !require_names_J(path, move.to)) return { status: "missing" };
		if (move && path !== move.to && require_names_J(move.to, path)) return { status: "folder" };
		const located = this.real.locate(this.before(path), mayRead);
		return "path" in located ? {
			...located,
			path: this.after(located.path)
		} : located;
	}
	read(path, maxBytes) {
		const edited = this.texts.get(path);
		return edited ? require_index_S(edited) : this.real.read(this.before(path), maxBytes);
	}
	bytesOf(path) {
		const edited = this.texts.get(path);
		return edited ? require_index_S(edited) : this.real.bytesOf(this.before(path));
	}
	blobId() {}
	preload() {
		return Promise.resolve();
	}
	after(path) {
		return this.move ? movedPath(path, this.move) : path;
	}
	before(path) {
		return this.move ? movedPath(path, {
			from: this.move.to,
			to: this.move.from
		}) : path;
	}
};
// build/js/operations/move/respell.js
function sameLocation(a, b) {
	return a.path === b.path && a.documentNumber === b.documentNumber && require_index_N(a.tokens) === require_index_N(b.tokens);
}
var Respeller = class {
	constructor(resolver, relocate) {
		this.resolver = resolver;
		this.relocate = relocate;
	}
	textFor(reference) {
		const { outcome } = reference;
		const text = require_project_G(reference);
		const holder = this.afterMove(reference.holder);
		if (!holder) return void 0;
		const moved = {
			...reference,
			holder: require_project__t(holder, reference.holder.type)
		};
		const [address] = require_index_j(text);
		const fragment = text.slice(address.length);
		if (outcome.status === "found") {
			const target = this.afterMove(outcome.target);
			return target && this.choose(moved, target, address, fragment);
		}
		const missing = "attempts" in outcome ? outcome.attempts.find(({ step }) => step === "disk") : void 0;
		if (missing && reference.kind !== "example" && !address.startsWith("/") && require_project_tt(holder).path !== require_project_tt(reference.holder).path) {
			const { path } = this.relocate(require_project_L(missing.subject));
			return require_spelling_n(address, require_project_tt(holder).path, path) + fragment;
		}
		const document = "resource" in outcome && address !== "" ? this.afterMove(outcome.resource.root) : void 0;
		return document ? (this.choose({
			...moved,
			kind: "ref",
			text: address
		}, document, address, "") ?? address) + fragment : text;
	}
	strays({ holder, key, kind, outcome }) {
		if (outcome.status !== "found") return false;
		const moved = this.afterMove(holder);
		const wanted = this.relocate(require_project_R(outcome.target));
		const arrives = (reference) => {
			const target = kind === "security" || reference.key === key ? require_project_W(reference) : void 0;
			return target !== void 0 && sameLocation(require_project_R(target), wanted);
		};
		return !moved || !this.resolver.referencesAt(require_project__t(moved, holder.type)).some(arrives);
	}
	afterMove(node) {
		const { path, documentNumber, tokens } = this.relocate(require_project_R(node));
		const { registry } = this.resolver;
		const document = registry.documentsOf(path)[documentNumber];
		return document && require_project_dt(registry.indexFor(document, node.resource.index.dialect).root, tokens);
	}
	choose(reference, target, address, fragment) {
		const wanted = require_project_R(target);
		for (const text of this.candidates(reference, target, address, fragment)) {
			const outcome = this.resolver.resolve({
				...reference,
				text
			});
			if (outcome.status === "found" && sameLocation(require_project_R(outcome.target), wanted)) return text;
		}
	}
	*candidates({ holder, kind }, target, address, fragment) {
		yield address + fragment;
		if (kind === "mapping" && /^[\w-]+$/.test(address + fragment)) yield target.key;
		const from = require_spelling_i(holder, this.resolver.registry.settings);
		for (const resource of new Set([target.resource.index.root.resource, target.resource])) {
			const tokens = require_project_gt(target, resource.root);
			const pointer = tokens.length === 0 ? "" : require_spelling_r(fragment, tokens);
			const slashless = /^#[^/]/.test(fragment) ? [pointer.replace("#/", "#")] : [];
			const isHere = resource === holder.resource;
			const addresses = [
				...isHere && address === "" ? [] : [address],
				...isHere ? [""] : [],
				...require_spelling_a(address, from, require_spelling_t(resource))
			];
			for (const start of addresses) for (const end of [
				fragment,
				...slashless,
				pointer
			]) yield start + end || "#";
		}
	}
};
// build/js/operations/move/pending-edit.js
function moveRefusal(message, remedy = "Make that edit by hand, then try again.") {
	return new require_index_xt("cannot-preserve", message, { hint: `Nothing was changed. ${remedy}` });
}
const MOST_NAMED = 3;
function brokenIn({ graph }) {
	return require_project_U(graph().references).filter(({ outcome }) => ![
		"found",
		"external",
		"skipped"
	].includes(outcome.status)).length;
}
var PendingEdit = class {
	constructor(original, projectRoot, options) {
		this.original = original;
		this.projectRoot = projectRoot;
		this.options = options;
		this.rewrites = [];
		this.notes = [];
		this.texts = new Map();
		this.graph = require_index_nt(() => {
			const { resolver, store, source } = this.original;
			const { move } = this;
			const moving = move ? [move.from, ...source.listUnder(move.from)].filter(require_names_V) : [];
			const isFile = (path) => store.locate(path).status === "file";
			const reached = [...this.original.graph().files].filter(store.discovery().reports);
			return require_project_i(resolver, [...new Set([...reached, ...moving.filter(isFile)])]);
		});
	}
	preview() {
		const { source: real, root, git, store } = this.original;
		const { move, texts, projectRoot } = this;
		const source = new PendingSource(real, move, new Map(texts));
		const config = projectRoot.file && texts.get(projectRoot.file.name);
		const file = config && projectRoot.file ? require_open_c(require_index_d(root, projectRoot.file.name), root, () => require_index_S(config)) : projectRoot.file;
		const settings = require_settings_r(source, {
			file,
			given: this.options.given ?? {},
			cwd: projectRoot.cwd,
			lenient: true
		});
		const arriving = move ? [move.to, ...source.listUnder(move.to)] : [];
		return require_project_t.open(source, settings, git, { twin: {
			store,
			differing: new Set([...texts.keys(), ...arriving])
		} });
	}
	edit({ store }, path, edits) {
		const { decoded } = store.sourceMap(path);
		const text = require_telling_d(decoded.text, edits);
		if (text === void 0) throw moveRefusal(`Two edits of ${path} overlap.`);
		this.texts.set(path, {
			...decoded,
			text
		});
	}
	replace({ store, settings }, replacements) {
		for (const [path, group] of require_index_tt(replacements, ({ location }) => location.path)) {
			if (require_names_J(path, settings.vendorFolder)) throw moveRefusal(`The vendored copy ${path} would have to be edited.`, "Keep its target where it is, or give it a \"map\" entry.");
			const sourceMap = store.sourceMap(path);
			const rewrites = group.map(({ location, from, to }) => {
				const { start, keyStart } = sourceMap.spanOf(location.tokens, location.documentNumber);
				return {
					file: path,
					...sourceMap.positionAt(location.atKey ? keyStart : start),
					from,
					to
				};
			});
			const edited = require_replace_t(path, sourceMap, group, settings.limits);
			if (!edited) throw moveRefusal(`${path} needs ${rewrites.map(({ line, to }) => `"${to}" in line ${line}`).slice(0, MOST_NAMED).join(", ")}, but a YAML alias shares the text with a place that does not.`);
			this.texts.set(path, edited);
			this.rewrites.push(...new Map(rewrites.map((each) => [`${each.line}:${each.column}`, each])).values());
		}
	}
	noteUnreadable(name) {
		const { store } = this.original;
		for (const path of this.original.source.list().files.filter((each) => require_names_V(each) && store.discovery().reports(each))) {
			if (store.locate(path).status !== "file") continue;
			const moves = this.move !== void 0 && require_names_J(path, this.move.from);
			const { text } = store.sourceMap(path).decoded;
			if ((moves || text.includes(name)) && text.includes("$ref") && store.content(path).roots.length === 0) this.notes.push(`${path} does not parse, so its references were not rewritten. Check them by hand.`);
		}
	}
	rewriteReferences(relocate) {
		const moved = this.preview();
		const respeller = new Respeller(moved.resolver, relocate);
		const replacements = this.graph().references.flatMap((reference) => {
			const [from, location] = [require_project_G(reference), relocate(require_project_z(reference))];
			const to = typeof reference.text === "string" ? respeller.textFor(reference) : from;
			if (to === void 0 && reference.kind !== "example") throw moveRefusal(`No spelling of "${from}" in ${location.path} would reach its target after the move.`, "Choose a place that \"include\" or \"map\" covers.");
			return to === void 0 || to === from ? [] : [{
				location,
				from,
				to
			}];
		});
		this.replace(moved, replacements);
		const finished = this.preview();
		const after = new Respeller(finished.resolver, relocate);
		const stray = this.graph().references.find((reference) => reference.kind !== "example" && after.strays(reference));
		if (stray) throw moveRefusal(`After the move, "${require_project_G(stray)}" in ${require_project_tt(stray.holder).path} would lead somewhere else.`);
		if ([...this.texts.keys()].some((path) => finished.store.content(path).roots.length === 0) || brokenIn(finished) > brokenIn(this.original)) throw moveRefusal("The move would leave a reference dangling.");
	}
	carryOut() {
		const { move, texts } = this;
		const { root } = this.original;
		require_names_i.run((transaction) => {
			if (move) transaction.move(require_index_d(root, move.from), require_index_d(root, move.to));
			transaction.write(Array.from(texts, ([path, decoded]) => ({
				file: require_index_d(root, path),
				content: require_index_S(decoded)
			})));
		});
	}
};
// build/js/operations/move/move-definition.js
function show({ path, tokens }) {
	return `${path}#${require_index_N(tokens)}`;
}
function valueOf({ store }, { path, tokens }) {
	return store.locate(path).status === "file" ? require_telling_A(store.content(path).roots[0], tokens) : void 0;
}
function parentOf({ path, tokens }) {
	return {
		path,
		tokens: tokens.slice(0, -1)
	};
}
function contains(outer, { path, tokens }) {
	return path === outer.path && outer.tokens.every((token, at) => tokens[at] === token);
}
function indexFor({ graph, resolver: { registry } }, path) {
	const [document] = registry.documentsOf(path);
	return document && (graph().indexes.get(document) ?? registry.indexFor(document));
}
function refuseImpossible(project, from, to) {
	const isMember = (each) => each.tokens.length > 0 && !Array.isArray(valueOf(project, parentOf(each)));
	if (valueOf(project, {
		...to,
		tokens: []
	}) === void 0) throw require_index_Et(`${to.path} does not exist, or does not parse.`, "Create it first; {} will do.");
	if (!isMember(from) || !isMember(to)) throw require_index_Et("A definition moves from one key to another.", "Write both as in 'a.json#/$defs/name'.");
	if (valueOf(project, to) !== void 0) throw require_index_Et(`${show(to)} already exists.`, "Choose another name.");
	const vendored = [from, to].find(({ path }) => require_names_J(path, project.settings.vendorFolder));
	if (vendored) throw moveRefusal(`${vendored.path} is a vendored copy, which must stay what its host serves.`, "Copy the definition instead.");
	if (contains(from, to)) throw require_index_Et(`${show(from)} cannot be moved into itself.`, "Name another place.");
	const [source, target] = [indexFor(project, from.path), indexFor(project, to.path)];
	if (target?.declared && source && source.dialect.rules !== target.dialect.rules) throw moveRefusal(`${from.path} is ${source.dialect.name} and ${to.path} is ${target.dialect.name}, where the definition may mean something else.`, "Move it by hand.");
}
function usesByName(project, from) {
	const root = indexFor(project, from.path)?.root;
	const value = root && require_project_dt(root, from.tokens)?.value;
	const name = from.tokens.at(-1);
	if (!root || value === void 0) return [];
	if (require_project_p.some((section) => require_index_N(section) === require_index_N(parentOf(from).tokens))) return [`Security requirements name this scheme as "${name}". Rename those by hand.`];
	const isAlternative = project.graph().references.some((reference) => {
		const schema = reference.holder.parent?.parent;
		return require_project_W(reference)?.value === value && schema !== void 0 && require_project_ft(schema).has("discriminator") && reference.kind === "ref";
	});
	const isHeir = [...require_project_g(root, project.resolver).values()].flat().some((heir) => heir.value === value);
	return isAlternative || isHeir ? [`A discriminator may select this schema by its name. To keep the value "${name}", give it a mapping.`] : [];
}
function requireOnlyMoved(pending, from, to, value) {
	const { store } = pending.preview();
	for (const path of new Set([from.path, to.path])) {
		const [first, ...others] = pending.original.store.content(path).roots;
		const added = path === to.path ? require_telling_j(first, to.tokens, value) : first;
		const expected = path === from.path ? require_telling_j(added, from.tokens, void 0) : added;
		if (require_telling_v(store.content(path).roots, [expected ?? null, ...others])) continue;
		throw moveRefusal(`Moving the text of ${show(from)} would change what else ${path} says; a YAML anchor or alias may be involved.`, "Move it by hand.");
	}
}
function planDefinitionMove(pending, from, to) {
	const { original } = pending;
	const value = valueOf(original, from);
	if (value === void 0) throw require_index_Et(`${show(from)} does not exist.`, "Correct the path or the pointer.");
	refuseImpossible(original, from, to);
	pending.noteUnreadable(from.tokens.at(-1) ?? "");
	const editorOf = ({ store }, path) => require_replace_n(store.sourceMap(path));
	const [name = ""] = to.tokens.slice(-1);
	const source = editorOf(original, from.path);
	if (show(parentOf(from)) === show(parentOf(to))) pending.edit(original, from.path, [source.rename(from.tokens, name)]);
	else {
		const target = editorOf(original, to.path);
		const lines = original.store.content(from.path).format === original.store.content(to.path).format ? source.linesOf(from.tokens, name) : void 0;
		pending.edit(original, to.path, [target.add(parentOf(to).tokens, {
			name,
			value,
			lines
		})]);
		const added = pending.preview();
		pending.edit(added, from.path, [editorOf(added, from.path).remove(from.tokens)]);
	}
	requireOnlyMoved(pending, from, to, value);
	if (name !== from.tokens.at(-1)) pending.notes.push(...usesByName(original, from));
	const relocate = (location) => location.documentNumber === 0 && contains(from, location) ? {
		path: to.path,
		documentNumber: 0,
		tokens: [...to.tokens, ...location.tokens.slice(from.tokens.length)]
	} : location;
	pending.rewriteReferences(relocate);
}
// build/js/operations/move/paths-in-files.js
function pathsInConfig({ name, config, prefix }, move) {
	const { map = {}, outputs = [], overrides = [] } = config;
	const listed = (tokens, values = []) => values.map((text, at) => ({
		tokens: [...tokens, String(at)],
		text
	}));
	return [
		...Object.entries(map).map(([prefix, text]) => ({
			tokens: ["map", prefix],
			text
		})),
		...[
			"include",
			"exclude",
			"resolve",
			"searchPath"
		].flatMap((key) => listed([key], config[key])),
		...config.vendor?.folder === void 0 ? [] : [{
			tokens: ["vendor", "folder"],
			text: config.vendor.folder
		}],
		...outputs.flatMap((output, at) => [
			"entry",
			"to",
			"origins"
		].flatMap((key) => output[key] === void 0 ? [] : [{
			tokens: [
				"outputs",
				String(at),
				key
			],
			text: output[key]
		}])),
		...overrides.flatMap((override, at) => ["partOf", "base"].flatMap((key) => override[key] === void 0 ? [] : [{
			tokens: [
				"overrides",
				String(at),
				key
			],
			text: override[key]
		}])),
		...overrides.flatMap(({ files }, at) => {
			const tokens = [
				"overrides",
				String(at),
				"files"
			];
			return typeof files === "string" ? [{
				tokens,
				text: files
			}] : listed(tokens, files);
		})
	].filter(({ text }) => require_names_J(require_project_yt(require_index_j(text)[0]).base, move.from)).map(({ tokens, text }) => ({
		location: {
			path: name,
			documentNumber: 0,
			tokens: [...prefix, ...tokens]
		},
		from: text,
		to: text.replace(move.from, () => move.to)
	}));
}
function relativeLink(node, key, move) {
	const from = require_telling_k(node.value, key) ?? "";
	const [address] = require_index_j(from);
	if (address === "" || address.startsWith("/") || require_index_D(address)) return [];
	const [before, after] = [require_project_tt(node).path, movedPath(require_project_tt(node).path, move)];
	const targetFrom = (path) => require_names_X(require_names_W(path), require_index_F(address) ?? address);
	const target = movedPath(targetFrom(before), move);
	if (targetFrom(after) === target) return [];
	const spelt = require_spelling_n(address, after, target);
	return [{
		location: {
			...require_project_R(node, key),
			path: after
		},
		from,
		to: spelt + from.slice(address.length)
	}];
}
function linksInDocuments({ indexes }, resolver, move) {
	const roots = Array.from(indexes.values(), ({ root }) => root);
	const replacements = roots.flatMap((root) => relativeLink(root, "$schema", move));
	const onNode = (node) => {
		const keys = require_project_st(node.type) ? [] : new Set([...node.type.links, "externalValue"]);
		for (const key of keys) replacements.push(...relativeLink(node, key, move));
	};
	new require_project_d(resolver, {
		onNode,
		follows: (target) => indexes.has(require_project_tt(target))
	}).run(roots);
	return replacements;
}
// build/js/operations/move/move-path.js
async function destinationOf(project, from, wanted, isFolderMeant) {
	const { store, root, settings, git } = project;
	const located = store.locate(from);
	const isFile = located.status === "file";
	if (!isFile && located.status !== "folder") throw require_index_Et(`${from} does not exist below the root.`, "Correct the path.");
	if (isFile && located.path !== from) throw require_index_Et(`${from} is a symbolic link.`, `Move ${located.path} instead.`);
	const to = store.locate(wanted).status === "folder" || isFolderMeant && isFile ? require_names_X(wanted, require_names_Q(from)) : wanted;
	const real = require_index_u(root, require_names_o(require_index_d(root, to)));
	if (from === "" || ![from, real].every((path) => require_names_J(path, "") && settings.mayRead(path))) throw require_index_Et("A move must stay below the root.", "Correct the paths.");
	if (require_names_J(to, from)) throw require_index_Et(`${from} cannot be moved into itself.`, "Name another place.");
	if ((0, node_fs.lstatSync)(require_index_d(root, to), { throwIfNoEntry: false }) && store.locate(to).status !== "case") throw require_index_Et(`${to} already exists.`, "Name another place, or remove it first.");
	if (isFile && require_names_z(from) !== require_names_z(to) && !(require_names_z(from) === "json" && require_names_z(to) === "yaml")) throw moveRefusal(`Under the name ${require_names_Q(to)}, the file would be read as another format.`, "Keep its extension.");
	const inGit = (path) => project.fromTop(path) + (isFile ? "" : "/");
	const ignored = git && await new require_repository_t(git).ignored([from, to].map(inGit));
	if (ignored?.has(inGit(to)) && !ignored.has(inGit(from))) throw moveRefusal(`Git ignores ${to}, so the next commit would lose the file.`, "Name another place.");
	return to;
}
function refuseVendored({ settings, store }, { from, to }) {
	const { vendorFolder: folder, config } = settings;
	if (store.locate(folder).status !== "folder") return;
	if (require_names_J(folder, from) && config.vendor?.folder === void 0) throw moveRefusal(`${folder} is the vendor folder, and nothing would say where it went.`, `Put "vendor: { folder: ${folder} }" in the config, and the move will update it.`);
	if (!require_names_J(folder, from) && [from, to].some((path) => require_names_J(path, folder))) throw moveRefusal(`The files in ${folder} are vendored copies, and their places follow from their URLs.`, "Use \"schema-ref vendor\" to change them.");
}
function refuseBrokenLinks({ source, root }, move) {
	for (const link of new Set([...source.list().files, ...source.listUnder(move.from)])) {
		if (!(0, node_fs.lstatSync)(require_index_d(root, link), { throwIfNoEntry: false })?.isSymbolicLink()) continue;
		const written = (0, node_fs.readlinkSync)(require_index_d(root, link));
		const targetFrom = (path) => require_index_u(root, (0, node_path.resolve)(require_index_d(root, require_names_W(path)), written));
		if (targetFrom(movedPath(link, move)) !== movedPath(targetFrom(link), move)) throw moveRefusal(`The symbolic link ${link} would no longer lead to ${targetFrom(link)}.`, "Remove the link, move, and make it again.");
	}
}
function refuseChangedDialects(before, after, move) {
	const declared = ({ resolver: { registry } }, path) => registry.documentsOf(path).map((document) => registry.declaredDialect(document)?.name).join();
	const changed = [...before.graph().files].find((path) => declared(before, path) !== declared(after, movedPath(path, move)));
	if (changed !== void 0) throw moveRefusal(`After the move, ${changed} would be read in another dialect.`, "Give it a $schema, or adjust \"overrides\".");
}
async function planPathMove(pending, from, wanted, isFolderMeant) {
	const { original, projectRoot } = pending;
	const move = pending.move = {
		from,
		to: await destinationOf(original, from, wanted, isFolderMeant)
	};
	refuseVendored(original, move);
	refuseBrokenLinks(original, move);
	pending.noteUnreadable(require_names_nt(require_names_Q(from)));
	if (projectRoot.file) pending.replace(original, pathsInConfig(projectRoot.file, move));
	pending.replace(pending.preview(), linksInDocuments(pending.graph(), original.resolver, move));
	refuseChangedDialects(original, pending.preview(), move);
	pending.rewriteReferences((location) => ({
		...location,
		path: movedPath(location.path, move)
	}));
}
// build/js/cli/commands/move.js
function definitionOf({ name, fragment }, projectRoot) {
	if (fragment.startsWith("/")) return {
		path: require_open_i(projectRoot, name),
		tokens: require_index_P(require_index_F(fragment) ?? fragment)
	};
	throw require_index_Et("To move a definition, give both sides a pointer.", "Quote them for the shell: mv 'a.json#/$defs/old' 'a.json#/$defs/new'");
}
async function move([source = "", target = ""], flags, terminal) {
	const [from, to] = [require_entry_syntax_n(source, terminal.cwd), require_entry_syntax_n(target, terminal.cwd)];
	const options = require_index_V(flags, terminal, [from.name]);
	const projectRoot = require_open_t(options);
	const pending = new PendingEdit(require_open_n(projectRoot, options), projectRoot, options);
	if (from.fragment === "" && !to.fragment.startsWith("/")) await planPathMove(pending, require_open_i(projectRoot, from.name), require_open_i(projectRoot, target), /[\\/]$/.test(target));
	else planDefinitionMove(pending, definitionOf(from, projectRoot), definitionOf({
		...to,
		name: to.name || from.name
	}, projectRoot));
	if (!flags.dryRun) pending.carryOut();
	const show = require_index_n(projectRoot);
	for (const rewrite of pending.rewrites) require_index_i(terminal.out, `${show(rewrite.file)}:${rewrite.line}:${rewrite.column}  ${rewrite.from} \u2192 ${rewrite.to}`);
	const [moved, rewrote] = flags.dryRun ? ["Would move", "rewrite"] : ["Moved", "rewrote"];
	require_index_i(terminal.out, `${moved} ${source} to ${pending.move ? show(pending.move.to) : target} and ${rewrote} ${require_index_vt(pending.rewrites.length, "reference")}.`);
	for (const note of pending.notes) require_index_i(terminal.err, `note: ${note}`);
	return require_index_B.ok;
}
exports.move = move;
