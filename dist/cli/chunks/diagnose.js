"use strict";
const require_index = require("../index.js");
var require_index_tt = require_index.tt;
var require_index_nt = require_index.nt;
var require_index_F = require_index.F;
var require_index_K = require_index.K;
var require_index_H = require_index.H;
var require_index_O = require_index.O;
var require_index_rt = require_index.rt;
var require_index_Q = require_index.Q;
var require_index_j = require_index.j;
var require_index_P = require_index.P;
var require_index_M = require_index.M;
var require_index_W = require_index.W;
var require_index_Y = require_index.Y;
var require_index_J = require_index.J;
var require_index_q = require_index.q;
var require_index_N = require_index.N;
var require_index_D = require_index.D;
var require_index_A = require_index.A;
var require_index_L = require_index.L;
var require_index_G = require_index.G;
var require_index_vt = require_index.vt;
var require_index_Ot = require_index.Ot;
var require_index_st = require_index.st;
var require_index_$ = require_index.$;
var require_index_mt = require_index.mt;
const require_names = require("./names.js");
var require_names_nt = require_names.nt;
var require_names_Q = require_names.Q;
var require_names_W = require_names.W;
var require_names_H = require_names.H;
var require_names_V = require_names.V;
var require_names_U = require_names.U;
var require_names_G = require_names.G;
var require_names_X = require_names.X;
var require_names_J = require_names.J;
var require_names_Z = require_names.Z;
var require_names_z = require_names.z;
const require_project = require("./project.js");
var require_project_W = require_project.W;
var require_project_tt = require_project.tt;
var require_project_G = require_project.G;
var require_project_Q = require_project.Q;
var require_project_ct = require_project.ct;
var require_project_ot = require_project.ot;
var require_project_Et = require_project.Et;
var require_project_rt = require_project.rt;
var require_project_st = require_project.st;
var require_project_y = require_project.y;
var require_project_ft = require_project.ft;
var require_project_gt = require_project.gt;
var require_project_dt = require_project.dt;
var require_project_nt = require_project.nt;
var require_project_ut = require_project.ut;
var require_project_it = require_project.it;
var require_project_X = require_project.X;
var require_project_O = require_project.O;
var require_project_k = require_project.k;
var require_project_T = require_project.T;
var require_project_pt = require_project.pt;
var require_project_U = require_project.U;
var require_project_bt = require_project.bt;
var require_project_St = require_project.St;
var require_project_xt = require_project.xt;
var require_project_Ct = require_project.Ct;
var require_project_Y = require_project.Y;
const require_telling = require("./telling.js");
var require_telling_C = require_telling.C;
var require_telling_E = require_telling.E;
var require_telling_A = require_telling.A;
var require_telling_v = require_telling.v;
var require_telling_w = require_telling.w;
var require_telling_S = require_telling.S;
const require_spelling = require("./spelling.js");
var require_spelling_r = require_spelling.r;
var require_spelling_i = require_spelling.i;
var require_spelling_a = require_spelling.a;
var require_spelling_t = require_spelling.t;
const require_survey = require("./survey.js");
var require_survey_t = require_survey.t;
var require_survey_r = require_survey.r;
// build/js/config/write.js
function flow(value) {
	if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
	if (typeof value !== "object" || value === null) return JSON.stringify(value);
	return `{ ${Object.entries(value).map(flowMember).join(", ")} }`;
}
function flowMember([key, value]) {
	return `${/^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key)}: ${flow(value)}`;
}
function configLine(config) {
	return Object.entries(config).map(flowMember).join("\n");
}
function configLines(additions) {
	const members = additions.flatMap(({ addition, reason }) => Object.entries(addition).map(([key, value]) => ({
		key,
		value,
		reason
	})));
	return [...require_index_tt(members, ({ key }) => key)].flatMap(([key, group]) => {
		const comment = (reason, margin) => reason?.split(/(?<=\.) /).map((sentence) => `${margin}# ${sentence.replace(/[\r\n]/g, " ").replace(/\.?$/, ".")}`) ?? [];
		const entries = group.flatMap(({ value, reason }) => {
			if (typeof value !== "object" || value === null) return [];
			const items = Array.isArray(value) ? value.map((item) => `- ${flow(item)}`) : Object.entries(value).map(flowMember);
			return [...comment(reason, "  "), ...items.map((item) => `  ${item}`)];
		});
		const last = group.at(-1);
		return ["", ...entries.length > 0 ? [`${key}:`, ...entries] : [...comment(last?.reason, ""), flowMember([key, last?.value])]];
	});
}
// build/js/suggest/guess.js
const COST = {
	known: 0,
	syntax: 1,
	layout: 2,
	elsewhere: 4,
	typo: 5,
	far: 9
};
function guess(value, cost, safe = true) {
	return {
		value,
		cost,
		safe
	};
}
function typoGuess(value, { edits, isSlip }) {
	return guess(value, edits === 0 ? COST.layout : COST.typo + edits - 1, isSlip);
}
// build/js/suggest/usage.js
var Usage = class {
	constructor(references) {
		this.references = references;
		this.entered = require_index_nt(() => {
			const entered = new Map();
			for (const reference of this.references) {
				const target = require_project_W(reference);
				const isLocal = target !== void 0 && require_project_tt(target) === require_project_tt(reference.holder);
				for (let node = target; node; node = node.parent) entered.set(node.value, isLocal || (entered.get(node.value) ?? false));
			}
			return entered;
		});
		this.fromAfar = require_index_nt(() => require_index_tt(this.references, (reference) => {
			const target = require_project_W(reference);
			return target && require_project_tt(target) !== require_project_tt(reference.holder) ? target.value : void 0;
		}));
		this.broken = require_index_nt(() => {
			const failed = this.references.filter(({ outcome }) => outcome.status === "failed");
			return new Set(failed.map((each) => `${require_project_tt(each.holder).path}\0${require_project_G(each)}`));
		});
	}
	isUsed({ value }, byItsOwnFile) {
		return byItsOwnFile ? this.entered().get(value) === true : this.entered().has(value);
	}
	usesFromAfar({ value }) {
		return this.fromAfar().get(value)?.length ?? 0;
	}
	misses({ path }, text) {
		return this.broken().has(`${path}\0${text}`);
	}
};
// build/js/suggest/suggestion-index.js
const DEFINITION_PATHS = [
	["$defs"],
	["definitions"],
	["components", "schemas"],
	[]
];
function plainName(name) {
	return require_names_nt(require_names_Q(name)).toLowerCase();
}
function distanceBetween(a, b) {
	const [from, to] = [require_names_W(a).split("/"), require_names_W(b).split("/")];
	let shared = 0;
	while (shared < from.length && from[shared] === to[shared]) shared++;
	return from.length + to.length - 2 * shared;
}
function segmentsOf(uri) {
	const origin = /^[^:]+:(?:\/\/[^/]*\/|.*:)?/.exec(uri)?.[0] ?? "";
	return {
		origin,
		segments: uri.slice(origin.length).split("/").map((segment) => require_index_F(segment) ?? segment)
	};
}
function mapEntryBetween(uri, path) {
	const { origin, segments } = segmentsOf(uri);
	const parts = path.split("/");
	let shared = 1;
	while (shared < Math.min(parts.length, segments.length) && parts.at(-1 - shared) === segments.at(-1 - shared)) shared++;
	return {
		prefix: origin + segments.slice(0, -shared).map((segment) => `${require_names_H(segment)}/`).join(""),
		folder: `${parts.slice(0, -shared).join("/") || "."}/`,
		shared
	};
}
function definitionsIn({ root }) {
	const maps = require_project_Q(root).flatMap((child) => child.key === "components" ? require_project_Q(child) : [child]).filter((map) => require_project_ct(map) || map.key === "definitions" || map.key === "$defs" || map.parent?.key === "components");
	return (maps.length === 0 && !require_project_ot(root) && require_telling_C(root.value) && !require_project_Et(root.value) ? [root] : maps).flatMap(require_project_Q).filter(({ value }) => require_telling_C(value));
}
const DEFINITION_DEPTH = 3;
function keysDownTo(value, depth) {
	if (depth === 0 || !require_telling_C(value)) return [];
	return [...value].flatMap(([key, item]) => [key, ...key === "properties" ? [] : keysDownTo(item, depth - 1)]);
}
const [MOST_SEARCHES, MOST_SEARCHED] = [8, 300];
function addressOfCandidate(candidate) {
	return "id" in candidate ? candidate.id : candidate.path;
}
var SuggestionIndex = class {
	constructor(resolver, files, documents, referencesAround) {
		this.resolver = resolver;
		this.files = files;
		this.documents = documents;
		this.referencesAround = referencesAround;
		this.byName = require_index_nt(() => new require_index_K([...new Set(this.files())].filter(require_names_V).map((path) => ({ path })).concat(this.knownIds().map((id) => ({ id }))), (candidate) => stemOf(addressOfCandidate(candidate))));
		this.nodes = new Map();
		this.definitions = new Map();
		this.definitionValues = new Map();
		this.targets = new Map();
		this.unused = new Map();
		this.usages = new Map();
		this.paths = require_index_nt(() => new require_index_H(this.files()));
		this.ids = require_index_nt(() => new require_index_H(this.knownIds()));
		this.filesByStem = require_index_nt(() => require_index_tt(this.files(), plainName));
		this.idsByStem = require_index_nt(() => require_index_tt(this.knownIds(), plainName));
		this.knownIds = require_index_nt(() => this.registry.idIndexes().flatMap(({ resources }) => [...resources.keys()].filter((uri) => !require_index_O(uri))));
		this.documentsByName = require_index_nt(() => this.byDefinedName(this.documents()));
		this.definers = new Map();
	}
	get registry() {
		return this.resolver.registry;
	}
	usageOf(nodes) {
		const references = this.referencesAround(nodes.map((node) => require_project_tt(node).path));
		return require_index_rt(this.usages, references, () => new Usage(references));
	}
	definitionsOf(resource) {
		return require_index_rt(this.definitions, resource, () => definitionsIn(resource));
	}
	unusedIn(resource, from) {
		const isOwn = resource.index.document === from;
		const usage = require_index_nt(() => this.usageOf([resource.root]));
		const known = require_index_rt(this.unused, resource, () => new Map());
		return require_index_rt(known, isOwn, () => this.definitionsOf(resource).filter((each) => !usage().isUsed(each, isOwn)));
	}
	nodesOf(resource) {
		return require_index_rt(this.nodes, resource, () => {
			const nodes = [resource.root];
			for (const node of nodes) require_project_rt(node, (child) => require_project_st(child.type) || nodes.push(child));
			const named = nodes.filter(({ parent, value }) => require_telling_C(value) && require_telling_C(parent?.value));
			return new require_index_K(named, ({ key }) => key);
		});
	}
	targetsIn(node) {
		return require_index_rt(this.targets, node?.value, () => {
			const holders = Array.isArray(node?.value) ? require_project_Q(node) : node ? [node] : [];
			return new Set(holders.flatMap((holder) => this.resolver.referencesAt(holder)).map((each) => require_project_W(each)?.value));
		});
	}
	isDefinition({ resource, value }) {
		return require_index_rt(this.definitionValues, resource, () => new Set(this.definitionsOf(resource).map((each) => each.value))).has(value);
	}
	resourceOf(candidate, { holder }) {
		const { registry } = this;
		if ("id" in candidate) return registry.idIndexes()[0]?.resources.get(candidate.id)?.[0];
		const located = registry.store.locate(candidate.path);
		const document = located.status === "file" ? registry.documentsOf(located.path)[0] : void 0;
		return document && registry.indexFor(document, holder.type.dialect).root.resource;
	}
	filesNamed(name) {
		return this.filesByStem().get(plainName(name)) ?? [];
	}
	idsNamed(name) {
		return this.idsByStem().get(plainName(name)) ?? [];
	}
	documentsDefining(name) {
		return require_index_rt(this.definers, name, () => {
			const few = this.definers.size < MOST_SEARCHES ? this.documents(name) : void 0;
			return (few && few.length <= MOST_SEARCHED ? this.byDefinedName(few) : this.documentsByName()).get(name) ?? [];
		});
	}
	byDefinedName(documents) {
		const byName = new Map();
		for (const document of documents) {
			const names = keysDownTo(document.root, DEFINITION_DEPTH);
			const anchors = this.registry.indexFor(document).root.resource.anchors.keys();
			for (const name of new Set([...names, ...anchors])) require_index_Q(byName, name, document);
		}
		return byName;
	}
	mapEntryFor(reference, uri) {
		const { holder } = reference;
		const referrer = require_project_tt(holder).path;
		const last = segmentsOf(uri).segments.at(-1) ?? "";
		const [, fragment] = require_index_j(require_project_G(reference));
		const fits = (path) => {
			const [document] = this.registry.store.locate(path).status === "file" ? this.registry.documentsOf(path) : [];
			const root = document && this.registry.indexFor(document, holder.type.dialect).root;
			return root !== void 0 && (fragment !== "" || require_project_y(reference, root));
		};
		const best = this.filesNamed(last).filter((path) => path !== referrer && (require_names_Q(path) === last || require_names_nt(require_names_Q(path)) === last)).map((path) => ({
			path,
			distance: distanceBetween(path, referrer),
			...mapEntryBetween(uri, path)
		})).sort((a, b) => b.shared - a.shared || a.distance - b.distance).find(({ path }) => fits(path));
		if (!best) return void 0;
		const { prefix, folder, shared } = best;
		const isOwnPrefix = holder.resource.bases.some((base) => base.startsWith(prefix));
		return {
			prefix,
			folder,
			isCorroborated: shared > 1 || isOwnPrefix || prefix === segmentsOf(uri).origin
		};
	}
};
// build/js/suggest/guess-fragment.js
function underOtherDefinitionPaths(tokens) {
	const named = DEFINITION_PATHS.filter((path) => path.length > 0);
	for (let at = 0; at < tokens.length; at++) {
		const path = named.find((each) => each.every((token, offset) => tokens[at + offset] === token));
		if (!path) continue;
		const rest = tokens.slice(at + path.length);
		return rest.length === 0 ? [] : DEFINITION_PATHS.map((other) => [
			...tokens.slice(0, at),
			...other,
			...rest
		]);
	}
	return named.map((path) => [...path, ...tokens]);
}
function tokensIn(fragment) {
	const decoded = require_index_F(fragment) ?? fragment;
	return require_index_P(decoded.startsWith("/") ? decoded : `/${decoded}`);
}
function pointerGuesses(fragment, { reached, rest, resource }) {
	const tokens = tokensIn(fragment);
	const good = tokens.slice(0, tokens.length - rest.length);
	const [token = "", ...after] = rest;
	const pointer = (...parts) => require_spelling_r(fragment, [...good, ...parts]);
	const guesses = underOtherDefinitionPaths(tokens).map((other) => guess(require_spelling_r(fragment, other), COST.layout));
	if (tokens.includes("")) guesses.push(guess(require_spelling_r(fragment, tokens.filter(Boolean)), COST.layout));
	if (tokens.length === 1 && resource.anchors.has(token)) guesses.push(guess(`#${token}`, COST.syntax));
	for (const [from, holder] of [[good.length, reached], [good.length - 1, reached.parent]]) for (let to = from + 1; holder && from >= 0 && to <= tokens.length; to++) {
		const parts = tokens.slice(from, to);
		for (const key of [parts.join("/"), parts.map(require_index_M).join("/")]) {
			const mended = [
				...tokens.slice(0, from),
				key,
				...tokens.slice(to)
			];
			if (key !== tokens[from] && require_telling_E(holder.value, key) !== void 0) guesses.push(guess(require_spelling_r(fragment, mended), COST.syntax));
		}
	}
	if (!Array.isArray(reached.value)) for (const like of require_index_W(token, require_project_ft(reached))) {
		const isSlip = like.isSlip || after.length > 0 && like.edits === 1 && DEFINITION_PATHS.flat().includes(like.name);
		guesses.push(typoGuess(pointer(like.name, ...after), {
			...like,
			isSlip
		}));
	}
	return guesses;
}
function fragmentGuesses(fragment, failure) {
	if (failure.code === "unresolved-pointer") return pointerGuesses(fragment, failure);
	if (failure.code !== "unresolved-anchor") return [];
	const { resource, anchor } = failure;
	const embedded = resource.index.resources.flatMap(({ anchors }) => resource.root.parent ? [] : anchors.get(anchor) ?? []);
	return [
		guess(`#/${fragment}`, COST.syntax),
		...require_index_W(anchor, resource.anchors).map((like) => typoGuess(`#${like.name}`, like)),
		...embedded.map((node) => guess(require_spelling_r(fragment, require_project_gt(node)), COST.elsewhere, false))
	];
}
// build/js/suggest/clue.js
function stemOf(address) {
	return require_names_nt(require_names_Q(address)).replace(/\.schema$/, "");
}
function placeOf(address) {
	const segments = (require_index_F(address) ?? address).replace(/^\w+:\/*/, "").split("/").filter(Boolean);
	return {
		way: segments.slice(0, -1),
		name: stemOf(segments.at(-1) ?? "")
	};
}
const POINTER_IN_PATH = /(?:^|\/)(?=(?:\$defs|definitions|components\/\w+)\/[^/.#]+$)/;
function clueOf(reference, failure) {
	const text = require_project_G(reference);
	const [address, fragment] = require_index_j(text.includes("#") ? text : text.replace(POINTER_IN_PATH, "#/"));
	const attempts = "attempts" in failure ? failure.attempts : [];
	const subjects = new Set(attempts.map(({ subject }) => subject.split(POINTER_IN_PATH)[0] ?? subject));
	return {
		reference,
		address,
		fragment,
		reached: "resource" in failure ? failure.resource : void 0,
		addresses: attempts.length > 0 ? [...subjects, ...address.includes("/") ? [] : [address]].map(placeOf) : [],
		tokens: fragment === "" ? [] : tokensIn(fragment)
	};
}
// build/js/suggest/leads.js
const MOST_NAMES = 12;
const MOST_NAMESAKES$1 = 20;
const MOST_COMPARED = 300;
const MOST_UNUSED = 6;
function nearest(groups, away) {
	return groups.slice(0, MOST_NAMES).flatMap((group) => {
		if (group.length <= MOST_NAMESAKES$1) return group;
		return (group.length > MOST_COMPARED ? [] : group).map((item) => ({
			item,
			distance: away(item)
		})).sort((a, b) => a.distance - b.distance).slice(0, MOST_NAMESAKES$1).map(({ item }) => item);
	});
}
function resourcesLike(name, way, { reference }, known) {
	const away = (candidate) => -require_index_Y(way, placeOf(addressOfCandidate(candidate)).way);
	return nearest(known.byName().like(name), away).flatMap((candidate) => known.resourceOf(candidate, reference) ?? []);
}
function leadsWithin(resource, name, { reference, tokens }, known) {
	const own = require_project_gt(reference.holder);
	const away = (node) => -Math.max(...[tokens, own].map((way) => require_index_Y(way, require_project_gt(node))));
	const few = [known.unusedIn(resource, require_project_tt(reference.holder)), known.definitionsOf(resource)].filter(({ length }) => length <= 6).flat();
	return [...nearest(known.nodesOf(resource).like(name), away), ...few];
}
function leadsFor(clue, known) {
	const { reference, reached, addresses, tokens } = clue;
	const home = reference.holder.resource;
	const referrer = require_project_tt(reference.holder).path;
	const named = [...new Map(addresses.toReversed().map(({ name, way }) => [name, way]))].flatMap(([name, way]) => resourcesLike(name, way, clue, known));
	const name = tokens.at(-1);
	if (name === void 0) return [...named.map(({ root }) => root), ...leadsWithin(home, addresses[0]?.name ?? "", clue, known)];
	const others = nearest([known.documentsDefining(name)], ({ path }) => distanceBetween(path, referrer)).flatMap(({ path }) => known.resourceOf({ path }, reference) ?? []);
	const section = tokens.findIndex((token) => DEFINITION_PATHS.flat().includes(token));
	const inside = section < 0 ? [] : tokens.slice(section + (tokens[section] === "components" ? 3 : 2));
	const renamed = reached && inside.length > 0 && known.definitionsOf(reached).length <= MOST_COMPARED ? known.definitionsOf(reached).flatMap((each) => require_project_dt(each, inside) ?? []) : [];
	const searched = reached ? [reached] : [...new Set([home, ...named])].slice(0, MOST_NAMES);
	const pointers = [tokens, ...underOtherDefinitionPaths(tokens)];
	return [
		...renamed,
		...searched.flatMap((resource) => [resource.root, ...leadsWithin(resource, name, clue, known)]),
		...[...others, ...named].flatMap(({ root }) => pointers.flatMap((pointer) => require_project_dt(root, pointer) ?? [])),
		...resourcesLike(name, placeOf(referrer).way, clue, known).map(({ root }) => root)
	];
}
// build/js/suggest/signs.js
const SAME_NAME = .97;
const MANY_USES = 12;
const places = new WeakMap();
function placesOf(resource) {
	return require_index_rt(places, resource, () => addressesOf(resource).map(placeOf));
}
function addressesOf({ ids, id, root, index }) {
	const { path, names } = index.document;
	return [
		...[...ids, ...root.parent ? [] : names].filter((uri) => !require_index_O(uri)),
		...id === void 0 ? [] : [id],
		...root.parent ? [] : [path]
	];
}
function best(strengths) {
	return Math.max(0, ...strengths);
}
function ownName(node) {
	const { parent, key } = node;
	if (!parent) return stemOf(require_project_tt(node).path);
	return parent.type.kind === "collection" && !Array.isArray(parent.value) ? key : ownName(parent);
}
function nearness(target, holder) {
	if (require_project_tt(target) !== require_project_tt(holder)) return 1 / (2 + distanceBetween(require_project_tt(target).path, require_project_tt(holder).path));
	const [there, here] = [require_project_gt(target), require_project_gt(holder)];
	const shared = there.findIndex((token, at) => token !== here[at]);
	return shared <= 0 ? 0 : shared / (there.length - 1);
}
var SignReader = class {
	constructor(clue, known, leads, former) {
		this.clue = clue;
		this.known = known;
		this.leads = leads;
		this.former = former;
		this.usage = require_index_nt(() => this.known.usageOf(this.leads));
		this.namesakes = require_index_nt(() => this.leads.filter((lead) => this.nameSign(lead) > SAME_NAME));
		const { parent } = clue.reference.holder;
		this.neighbours = known.targetsIn(Array.isArray(parent?.value) ? parent : void 0);
	}
	signsOf(target) {
		const { reference, reached, tokens } = this.clue;
		const { holder } = reference;
		const isAddressed = target.resource.root.value === reached?.root.value;
		const isRoot = target.value === target.resource.root.value;
		const name = this.nameSign(target);
		const unused = isAddressed ? this.known.unusedIn(target.resource, require_project_tt(holder)) : [];
		const definitions = isAddressed ? this.known.definitionsOf(target.resource) : [];
		const isAround = require_project_nt(target, holder);
		const isAmong = (nodes) => !isAround && nodes.some(({ value }) => value === target.value);
		const names = this.namesOf(target);
		return {
			address: isAddressed ? 1 : this.addressSign(target),
			name,
			way: isRoot ? 0 : require_index_Y(tokens.slice(0, -1), require_project_gt(target, target.resource.root).slice(0, -1)),
			rarity: this.raritySign(target, name),
			unused: unused.length <= 6 && isAmong(unused) ? 1 / unused.length : 0,
			alone: Number(isAddressed && (isRoot ? definitions.length === 0 : definitions.length === 1 && isAmong(definitions))),
			context: (best(names.map((each) => require_index_J(each, ownName(holder)))) + nearness(target, holder)) / 2,
			format: Number(require_names_U(this.clue.address) === require_names_U(require_project_tt(target).path) && !reached),
			otherSort: Number(isRoot ? tokens.length > 0 && require_telling_A(target.value, tokens) !== void 0 && !this.wraps(target) : !this.isOfWrittenSort(target, name)),
			customary: name > SAME_NAME && !isAddressed ? this.customSign(target) : 0,
			anotherThing: Number(isRoot && !reached && this.isAnotherThing(target, names)),
			repeated: Number(this.neighbours.has(target.value)),
			encloses: Number(isAround),
			formerContent: Number(this.former !== void 0 && require_telling_v(this.former, this.known.registry.exactValue(target)))
		};
	}
	isAnotherThing(root, names) {
		const { addresses, reference } = this.clue;
		const isOtherName = names.every((name) => addresses.every((written) => require_index_q(written.name, name)));
		return this.usage().misses(require_project_tt(root), require_project_G(reference)) || isOtherName && this.usage().usesFromAfar(root) > 0;
	}
	isOfWrittenSort(target, name) {
		const { tokens } = this.clue;
		const way = require_project_gt(target, target.resource.root).slice(0, -1);
		if (require_index_N(way) === require_index_N(tokens.slice(0, -1))) return true;
		if (this.known.isDefinition(target)) return true;
		return name === 1 && require_telling_E(target.value, "$ref") === void 0 || way.includes("properties") && tokens.length > (tokens[0] === "components" ? 3 : 2);
	}
	customSign(target) {
		const { reached, tokens } = this.clue;
		const uses = this.usage().usesFromAfar(target);
		const twins = this.namesakes().filter((other) => other !== target && other.resource === target.resource);
		if (twins.length === 0) return reached && tokens.length > 0 ? Math.min(1, uses / MANY_USES) : 0;
		const areIdle = twins.every((other) => this.usage().usesFromAfar(other) === 0);
		return Number(areIdle && (uses > 0 || this.wraps(target)));
	}
	wraps(root) {
		const definition = root.parent ? void 0 : require_project_dt(root, this.clue.tokens);
		const applies = (holder) => this.known.targetsIn(holder).has(definition?.value);
		return definition !== void 0 && [root, require_project_ut(root, "allOf")].some(applies) && this.usage().usesFromAfar(definition) === 0;
	}
	namesOf(target) {
		return target.value === target.resource.root.value ? placesOf(target.resource).map(({ name }) => name) : [target.key];
	}
	nameSign(target) {
		const { tokens, addresses } = this.clue;
		const written = tokens.length > 0 ? tokens.slice(-1) : addresses.map(({ name }) => name);
		return best(this.namesOf(target).flatMap((name) => written.map((each) => require_index_J(each, name))));
	}
	addressSign({ resource, value }) {
		const { reference, addresses, tokens } = this.clue;
		if (tokens.length === 0 && value !== resource.root.value) return 0;
		const alike = best(placesOf(resource).flatMap((place) => addresses.map(({ name, way }) => .6 * require_index_J(name, place.name) + .4 * require_index_Y(way, place.way))));
		return resource.root.value === reference.holder.resource.root.value && addresses.length > 0 ? Math.max(alike, .6) : alike;
	}
	raritySign(target, name) {
		const { reached, tokens } = this.clue;
		const isRoot = target.value === target.resource.root.value;
		if (name <= SAME_NAME || target.resource.root.value === reached?.root.value) return 0;
		if (!reached && (tokens.length > 0 || isRoot)) return .3 / this.namesakes().length;
		const { holder } = this.clue.reference;
		const isNearest = (other) => other.resource === target.resource || nearness(other, holder) < nearness(target, holder);
		return this.namesakes().every(isNearest) ? 1 : 1 / this.namesakes().length;
	}
};
// build/js/suggest/evidence.js
const WEIGHTS = {
	address: 4,
	name: 3,
	way: .5,
	rarity: 2.5,
	unused: 2.2,
	alone: 1,
	context: 1,
	customary: 1.4,
	format: .4,
	otherSort: -1.8,
	anotherThing: -2,
	repeated: -2,
	encloses: -1.5,
	formerContent: 5
};
const LEAST_SCORE = 5.5;
const LEAST_LEAD = .15;
function weighLeads(clue, known, former) {
	const { reference } = clue;
	const leads = [...new Map(leadsFor(clue, known).map((lead) => [require_project_it(lead), lead])).values()].filter((lead) => require_telling_C(lead.value) && lead.value !== reference.holder.value && require_project_y(reference, lead));
	const reader = new SignReader(clue, known, leads, former);
	return leads.map((target) => {
		const signs = reader.signsOf(target);
		return {
			target,
			score: Object.keys(WEIGHTS).reduce((sum, sign) => sum + WEIGHTS[sign] * signs[sign], 0),
			signs
		};
	}).sort((a, b) => b.score - a.score);
}
function clearFavourite([first, second]) {
	return first && first.score >= LEAST_SCORE && first.score - (second?.score ?? 0) >= LEAST_LEAD ? first : void 0;
}
// build/js/suggest/guess-document.js
const MOST_NAMESAKES = 20;
function fromOtherFolders(written, referrer) {
	const [lead = ""] = /^(?:\.{0,2}\/)*/.exec(written) ?? [];
	const climbed = lead.split("../").length - 1;
	const folders = require_names_G(referrer);
	const meant = written.startsWith("/") ? folders.length - 1 : climbed;
	return folders.map((folder, up) => guess({ path: require_names_X(folder, written.slice(lead.length)) }, COST.layout + Math.abs(up - meant) / 100));
}
function pathGuesses(path, known, history) {
	const renamed = history.newPathOf(path);
	const stem = require_names_nt(path) === path ? path.replace(/\.[a-z]{2,5}$/i, "") : require_names_nt(path);
	return [
		...renamed === void 0 ? [] : [guess({ path: renamed }, COST.known)],
		...[stem, path].flatMap((start) => require_project_X.map((extension) => guess({ path: start + extension }, COST.layout))),
		...known.paths().similarTo(path).map((like) => typoGuess({ path: like.name }, like))
	];
}
function idGuesses(uri, known) {
	const stem = require_names_nt(uri);
	return [...require_project_X.map((extension) => guess({ id: stem + extension }, COST.layout)), ...known.ids().similarTo(uri).map((like) => typoGuess({ id: like.name }, like))];
}
function documentGuesses(reference, address, failure, known, history) {
	if (failure.code === "case-mismatch") return [guess({ path: failure.path }, COST.known)];
	if (!("attempts" in failure)) return [];
	const { holder } = reference;
	const referrer = require_project_tt(holder).path;
	const relative = require_project_O(address);
	const written = require_index_F(relative) ?? relative;
	const guesses = [];
	for (const { step, subject } of failure.attempts) {
		const isSpeltRight = step === "id" && known.mapEntryFor(reference, subject) !== void 0;
		const more = step === "id" ? idGuesses(subject, known) : pathGuesses(subject, known, history);
		guesses.push(...more.filter(({ cost }) => !isSpeltRight || cost < COST.typo));
	}
	if (!require_index_D(relative)) {
		const formerly = history.oldPathOf(referrer);
		const before = formerly === void 0 ? void 0 : require_names_X(require_names_W(formerly), written);
		if (before !== void 0) guesses.push(guess({ path: history.newPathOf(before) ?? before }, COST.known));
		guesses.push(...fromOtherFolders(written, referrer), ...idGuesses(require_index_A(relative, require_project_k), known));
		const [base = ""] = holder.resource.bases;
		const bare = relative.replace(/^(?:\.{0,2}\/)*/, "");
		for (let up = 0; !require_index_O(base) && up < base.split("/").length - 3; up++) guesses.push(guess({ id: require_index_A("../".repeat(up) + bare, base) }, COST.layout));
	}
	const namesakes = known.filesNamed(require_names_Q(written)).filter((path) => path !== referrer).map((path) => ({
		path,
		away: distanceBetween(path, referrer)
	}));
	for (const { path, away } of namesakes.sort((a, b) => a.away - b.away).slice(0, MOST_NAMESAKES)) guesses.push(guess({ path }, COST.far + away / 100, false));
	for (const id of known.idsNamed(require_names_Q(written)).slice(0, MOST_NAMESAKES)) if (!holder.resource.ids.includes(id)) guesses.push(guess({ id }, COST.far, false));
	return guesses;
}
// build/js/suggest/history.js
function onlyIn(from, other, content) {
	return require_telling_w(from ?? null).filter((key) => require_telling_E(other, key) === void 0 && require_telling_v(require_telling_E(from, key), content));
}
function lostDefinition({ root, index }, tokens, history, registry) {
	const lostAt = tokens.findIndex((_, at) => require_telling_A(root.value, tokens.slice(0, at + 1)) === void 0);
	if (lostAt < 0 || index.document.number > 0) return void 0;
	for (const former of history.formerRoots(index.document.path)) {
		const content = require_telling_A(former, tokens);
		if (content === void 0) continue;
		const way = tokens.slice(0, lostAt);
		const [before, now] = [require_telling_A(former, way), require_telling_A(registry.exactValue(root), way)];
		const lost = require_telling_A(former, tokens.slice(0, lostAt + 1));
		const [gone, [name, ...more]] = [onlyIn(before, now, lost), onlyIn(now, before, lost)];
		return {
			content,
			renamed: require_telling_C(now) && name !== void 0 && more.length === 0 && gone.length === 1 ? require_project_dt(root, [
				...way,
				name,
				...tokens.slice(lostAt + 1)
			]) : void 0
		};
	}
}
// build/js/suggest/suggester.js
const MOST_REPAIRS = 3;
const MOST_OTHER_FILES = 5;
function punctuationGuesses(text) {
	const variants = [
		text.trim(),
		text.replace(/^[^#]*/, (address) => address.replaceAll("\\", "/")).replaceAll("\\", "%5C"),
		text.replaceAll("\\", "/"),
		text.replace(/%(?![\da-f]{2})/gi, "%25"),
		text.replace(/#.*/s, (fragment) => fragment.replace(/~(?![01])/g, "~0")),
		text.replace(/\/+#/, "#"),
		text.replace(/#{2,}/, "#"),
		text.replace(/(?<=[^/])\/$/, ""),
		text.replace(/^http(s?):/, (_, secure) => secure ? "http:" : "https:"),
		...text.includes("#") ? [] : [
			text.replace(/(\.(?:json|ya?ml))\//i, "$1#/"),
			text.replace(/^\/?(?=(?:\$defs|definitions|components)\/)/, "#/"),
			text.replace(POINTER_IN_PATH, "#/")
		]
	];
	return [...new Set(variants)].filter((variant) => variant !== text).map((variant) => guess(variant, COST.syntax));
}
var Suggester = class {
	constructor(resolver, known, history) {
		this.resolver = resolver;
		this.known = known;
		this.history = history;
	}
	suggest(reference, failure) {
		if (typeof reference.text !== "string" || failure.code === "ambiguous-ref" || failure.code === "ref-loop") return void 0;
		if ("attempts" in failure && failure.attempts.some(({ result }) => result === "unstaged")) return void 0;
		const [best, ...others] = this.readings(reference, failure);
		const horizon = !best || best.cost >= COST.typo ? 1e400 : best.cost === COST.known ? COST.syntax : COST.typo + 1;
		const certain = best !== void 0 && best.safe && !others.some(({ cost }) => cost < horizon);
		if (best && (certain || best.cost < COST.elsewhere)) return {
			text: best.value,
			certain
		};
		const isName = reference.kind === "mapping" && require_project_T(reference.text);
		const weighed = isName ? void 0 : this.byEvidence(clueOf(reference, failure));
		const isTypo = best !== void 0 && best.cost >= COST.typo && best.cost < COST.typo + 1;
		return weighed ?? (best && (isTypo || isName || failure.code === "unresolved-anchor") ? {
			text: best.value,
			certain: false
		} : void 0);
	}
	byEvidence(clue) {
		const { reached, tokens } = clue;
		const lost = reached && !reached.root.parent ? lostDefinition(reached, tokens, this.history, this.resolver.registry) : void 0;
		const renamed = lost?.renamed && require_project_y(clue.reference, lost.renamed) ? lost.renamed : void 0;
		const target = renamed ?? clearFavourite(weighLeads(clue, this.known, lost?.content))?.target;
		const text = target && this.textFor(clue, target);
		return text === void 0 ? void 0 : {
			text,
			certain: renamed !== void 0
		};
	}
	textFor({ reference, address, fragment, reached }, target) {
		const { resource } = target;
		const tokens = require_project_gt(target, resource.root);
		const pointer = tokens.length > 0 ? require_spelling_r(fragment, tokens) : "";
		const isHome = resource.root.value === reference.holder.resource.root.value;
		const isAddressed = resource.root.value === reached?.root.value;
		const keepsAddress = !isHome || fragment !== "" && require_index_D(address);
		const start = isAddressed ? address : keepsAddress ? this.spell(reference, address, resource) : "";
		const text = start === void 0 ? void 0 : start + pointer || "#";
		const outcome = text === void 0 ? void 0 : this.resolver.resolve({
			...reference,
			text
		});
		return outcome?.status === "found" && outcome.target.value === target.value ? text : void 0;
	}
	readings(reference, failure) {
		const byTarget = new Map();
		const tried = new Set([require_project_G(reference)]);
		let frontier = [{
			...guess(require_project_G(reference), 0),
			failure
		}];
		for (let repairs = 1; repairs <= MOST_REPAIRS && byTarget.size === 0; repairs++) {
			const next = [];
			for (const from of frontier) {
				const steps = this.repairsOf({
					...reference,
					text: from.value
				}, from.failure, repairs === 1);
				for (const step of steps.sort((a, b) => a.cost - b.cost)) {
					if (tried.has(step.value)) continue;
					tried.add(step.value);
					const reading = guess(step.value, from.cost + step.cost, from.safe && step.safe && from.cost < COST.typo);
					const outcome = this.resolver.resolve({
						...reference,
						text: step.value
					});
					const target = outcome.status === "found" || outcome.status === "external" ? outcome.target : void 0;
					if (target && !require_project_y(reference, target)) continue;
					if (target && target.value !== reference.holder.value) {
						if (reading.cost >= COST.typo && require_project_nt(target, reference.holder)) reading.safe = false;
						if (reading.cost < (byTarget.get(require_project_it(target))?.cost ?? 1e400)) byTarget.set(require_project_it(target), reading);
					} else if (outcome.status === "failed" && step.cost < COST.far && getsFurther(from.failure, outcome)) next.push({
						...reading,
						failure: outcome
					});
				}
			}
			frontier = next;
		}
		return [...byTarget.values()].sort((a, b) => a.cost - b.cost);
	}
	repairsOf(reference, failure, isFirst) {
		const text = require_project_G(reference);
		const [address, fragment] = require_index_j(text);
		const suffix = text.slice(address.length);
		const repairs = punctuationGuesses(text);
		for (const each of fragmentGuesses(fragment, failure)) repairs.push({
			...each,
			value: address + each.value
		});
		for (const each of documentGuesses(reference, address, failure, this.known, this.history)) {
			const spelt = this.spell(reference, address, this.known.resourceOf(each.value, reference));
			if (spelt !== void 0) repairs.push({
				...each,
				value: spelt + suffix
			});
		}
		if (reference.kind === "mapping" && require_project_T(text) && failure.code === "unresolved-pointer") return fragmentGuesses(require_index_L([...reference.holder.type.dialect.schema.section ?? [], text]).slice(1), failure).map((each) => ({
			...each,
			value: each.value.slice(each.value.lastIndexOf("/") + 1)
		}));
		if (isFirst && "resource" in failure) repairs.push(...this.inOtherFiles(reference, address, fragment));
		return repairs;
	}
	inOtherFiles(reference, address, fragment) {
		const tokens = tokensIn(fragment);
		const section = tokens[0] === "components" ? tokens.slice(0, 2) : DEFINITION_PATHS.find((each) => each[0] === tokens[0]) ?? [];
		const referrer = require_project_tt(reference.holder).path;
		const isPointer = fragment.startsWith("/");
		const has = (root) => !isPointer || [tokens, ...underOtherDefinitionPaths(tokens)].some((each) => require_telling_A(root, each) !== void 0);
		return this.known.documentsDefining(tokens[section.length] ?? "").filter(({ root, number }) => number === 0 && has(root)).map((document) => ({
			document,
			away: distanceBetween(document.path, referrer)
		})).sort((a, b) => a.away - b.away).slice(0, MOST_OTHER_FILES).flatMap(({ document, away }) => {
			const resource = this.known.resourceOf({ path: document.path }, reference);
			const spelt = document.path === referrer ? "" : this.spell(reference, address, resource);
			return spelt === void 0 ? [] : [guess(`${spelt}#${fragment}`, COST.elsewhere + away / 100, false)];
		});
	}
	spell(reference, model, target) {
		if (!target) return void 0;
		const from = require_spelling_i(reference.holder, this.resolver.registry.settings);
		const arrives = (outcome) => outcome.status === "found" && require_project_it(outcome.target) === require_project_it(target.root);
		return require_spelling_a(model, from, require_spelling_t(target)).find((text) => arrives(this.resolver.resolve({
			...reference,
			kind: "ref",
			text
		})));
	}
};
function getsFurther(before, after) {
	const progress = (failure) => {
		if (failure.code === "unresolved-pointer") return 3 + 1 / failure.rest.length;
		return failure.code === "unresolved-anchor" ? 2 : failure.code === "invalid-ref" ? 0 : 1;
	};
	return progress(after) > progress(before);
}
// build/js/workspace/remedies/proposal.js
function fileOfReference({ holder }) {
	return require_project_tt(holder).path;
}
function keyOfReference({ holder, key }) {
	return `${identityKey(holder)}\0${key}`;
}
function identityKey(node) {
	const { path, number } = require_project_tt(node);
	return `${path}\0${number}${require_project_pt(node)}`;
}
function danglingIn(project, survey = require_survey_t(project)) {
	const { reports } = project.store.discovery();
	const isDangling = (reference) => reference.outcome.status === "failed";
	return require_project_U(survey.failingReferences()).filter(isDangling).filter((reference) => reports(fileOfReference(reference)));
}
function addressOf(reference) {
	return require_index_j(require_project_G(reference))[0];
}
function commonFolder(paths) {
	return paths.map(require_names_W).reduce((common, folder) => require_names_G(`${common}/`).find((each) => require_names_J(folder, each)) ?? "");
}
const soundReferences = new WeakMap();
function isConvention({ graph }, failing, hasForm) {
	if (failing.length < 2) return false;
	const folder = commonFolder(failing.map(fileOfReference));
	const { references } = graph();
	const sound = require_index_rt(soundReferences, references, () => references.filter(({ outcome, kind }) => outcome.status === "found" && kind !== "example"));
	let working = 0;
	return !sound.some((each) => require_names_J(fileOfReference(each), folder) && hasForm(each) && ++working > failing.length);
}
function coverOf(files, others) {
	const blocked = new Set([...others].flatMap(require_names_G));
	const groups = require_index_tt(files, (path) => require_names_G(path).findLast((folder) => folder !== "" && !blocked.has(folder)) ?? path);
	return Array.from(groups, ([top, paths]) => paths.includes(top) ? top : commonFolder(paths)).sort().map(require_project_bt);
}
function oneOrList(globs) {
	return globs.length === 1 ? globs[0] ?? "" : globs;
}
const SHARED_HOST = /^https?:\/\/(?:(?:raw|gist)\.githubusercontent\.com|github\.com|gitlab\.com|bitbucket\.org)\/[^/]+\/[^/]+\//;
function siteOf(uri) {
	return (SHARED_HOST.exec(uri) ?? /^https?:\/\/[^/]+\//.exec(uri))?.[0];
}
function siteName(uri) {
	return (siteOf(uri) ?? "").replace(/^https?:\/\/(?:www\.)?/, "");
}
function claimedSites({ resolver: { registry }, settings }) {
	const ids = registry.idIndexes().flatMap(({ resources, unreadable }) => [...resources.keys(), ...unreadable.keys()]);
	return new Set([...ids, ...settings.map.map(({ prefix }) => prefix)].map(siteName));
}
function isMisspeltSite(uri, claimed) {
	return !claimed.has(siteName(uri)) && require_index_G(siteName(uri), claimed).length > 0;
}
// build/js/workspace/remedies/locations.js
const GENERATED = /^(?:dist|build|out|output|target|generated|gen|bundled?|bundles|compiled|public|_site|_build)$/i;
const MOST_SINGLE_ENTRIES = 5;
const MOST_FOLDERS = 2;
function isUnresolved({ outcome }) {
	return outcome.code === "unresolved-document" || outcome.code === "outside-root";
}
function mapProposals(project, dangling, known) {
	const found = dangling.flatMap((reference) => {
		const entry = reference.outcome.code === "unresolved-document" && !require_index_O(reference.outcome.uri) ? known.mapEntryFor(reference, reference.outcome.uri) : void 0;
		return entry ? [{
			reference,
			...entry
		}] : [];
	});
	const claimed = require_index_nt(() => claimedSites(project));
	const foldersOnHost = (prefix) => new Set(dangling.map(({ outcome }) => outcome.uri).filter((uri) => siteOf(uri) === siteOf(prefix)).map(require_names_W)).size;
	return [...require_index_tt(found, ({ prefix, folder }) => `${prefix} ${folder}`).values()].flatMap((group) => {
		const [{ prefix, folder } = {
			prefix: "",
			folder: ""
		}] = group;
		const targets = new Set(group.map(({ reference }) => reference.outcome.uri));
		const uris = new Set(dangling.map(({ outcome }) => outcome.uri).filter((uri) => uri.startsWith(prefix)));
		if (!(group.some(({ isCorroborated }) => isCorroborated) || targets.size > 1 && foldersOnHost(prefix) <= MOST_FOLDERS) || isMisspeltSite(prefix, claimed()) || targets.size * 4 < uris.size || prefix in (project.settings.config.map ?? {})) return [];
		return [{
			addition: { map: { [prefix]: folder } },
			reason: `The files under ${prefix} are in ${folder}`,
			expected: group.map(({ reference }) => reference)
		}];
	});
}
function isPath(reference) {
	const address = addressOf(reference);
	return address !== "" && !require_index_D(address);
}
function startingFolderProposals(project, dangling, known) {
	const found = dangling.filter((reference) => isUnresolved(reference) && isPath(reference)).flatMap((reference) => {
		const address = addressOf(reference);
		const path = require_names_X(require_index_F(address) ?? address);
		if (require_names_Z(path)) return [];
		const isBare = !/^\.?\//.test(address);
		return known.filesNamed(require_names_Q(path)).filter((file) => `/${file}`.endsWith(`/${path}`)).map((file) => ({
			reference,
			isBare,
			folder: require_names_X(file.slice(0, -path.length))
		}));
	});
	return [...require_index_tt(found, ({ folder }) => folder)].flatMap(([folder, group]) => {
		const expected = group.map(({ reference }) => reference);
		const referrers = [...new Set(expected.map(fileOfReference))];
		const tellsApart = (reference) => isPath(reference) && /\//.test(addressOf(reference).replace(/^\.\//, "")) && require_names_W(fileOfReference(reference)) !== folder;
		if (new Set(expected.map(require_project_G)).size === 1 && referrers.length === 1 || !isConvention(project, expected, tellsApart)) return [];
		const base = folder || ".";
		const reason = `Paths start at ${folder ? `${folder}/` : "the root"}, not at the file that holds them`;
		if (group.every(({ isBare }) => isBare)) return [{
			addition: { searchPath: [base] },
			reason,
			expected
		}];
		const within = commonFolder(referrers);
		return [{
			addition: { overrides: [{
				files: within === "" ? "**" : require_project_bt(within),
				base
			}] },
			reason,
			expected
		}];
	});
}
function includeProposals({ source, store, settings }, dangling) {
	if (settings.config.include) return [];
	const isSchema = (path) => {
		if (require_names_z(path) || !require_names_V(path) || !store.discovery().reports(path) || store.locate(path).status !== "file") return false;
		const [root] = (store.mentionsOf(path) & (2 | 1)) === 0 ? [] : store.content(path).roots;
		return require_telling_C(root) && (root.has("$schema") || require_project_Et(root) || require_project_St(root) !== void 0);
	};
	const files = source.list().files.filter(isSchema);
	if (files.length === 0) return [];
	const folders = [...new Set(files.map((path) => require_names_W(path) || path))].sort().map(require_project_bt);
	const names = new Set(files.map(require_names_Q));
	const include = folders.length > MOST_SINGLE_ENTRIES ? ["**"] : ["**/*.*", ...folders];
	const expected = dangling.filter((each) => isUnresolved(each) && names.has(require_names_Q(addressOf(each))));
	return [{
		addition: { include },
		reason: `${require_index_vt(files.length, "schema")} here have no .json or .yaml in their names`,
		expected,
		seesMore: true
	}];
}
function copyRank(claimant) {
	const { path } = require_project_tt(claimant);
	const isGenerated = path.split(/[/.]/).some((word) => GENERATED.test(word));
	return 4 * Number(isGenerated) + 2 * Number(claimant.parent !== void 0) + Number(require_names_z(path) === "json");
}
function originalAmong(claimants) {
	const [first, second] = [...claimants].sort((a, b) => copyRank(a) - copyRank(b));
	if (!first || !second || first.parent) return void 0;
	const [path = "", other = ""] = [first, second].map((node) => require_project_tt(node).path);
	const lead = copyRank(second) - copyRank(first);
	return lead > 1 || lead === 1 && (second.parent || require_names_nt(require_names_Q(path)) === require_names_nt(require_names_Q(other))) ? path : void 0;
}
function originalProposals(dangling) {
	const originals = new Map();
	const found = dangling.flatMap((reference) => {
		const { outcome } = reference;
		const path = outcome.code === "ambiguous-ref" && !outcome.isMerge && !require_index_O(outcome.uri) ? require_index_rt(originals, outcome.claimants, () => originalAmong(outcome.claimants) ?? null) : null;
		return path === null ? [] : [{
			reference,
			uri: outcome.uri,
			path,
			...mapEntryBetween(outcome.uri, path)
		}];
	});
	const reason = "These ids are also claimed by generated copies, and mean the originals";
	return [...require_index_tt(found, ({ prefix, folder }) => `${prefix} ${folder}`).values()].flatMap((group) => {
		const singles = Object.fromEntries(group.map(({ uri, path }) => [uri, path]));
		return [...group.slice(0, 1).map(({ prefix, folder }) => ({ [prefix]: folder })), ...Object.keys(singles).length <= MOST_SINGLE_ENTRIES ? [singles] : []].map((map) => ({
			addition: { map },
			reason,
			expected: group.map(({ reference }) => reference)
		}));
	});
}
// build/js/workspace/remedies/parts.js
const DEEPEST = 3;
function lostPointers(dangling) {
	return dangling.flatMap((reference) => {
		const [address, fragment] = require_index_j(require_project_G(reference));
		return reference.outcome.code === (address === "" ? "unresolved-pointer" : "unresolved-document") && fragment.startsWith("/") ? [{
			reference,
			tokens: tokensIn(fragment)
		}] : [];
	});
}
function isBare(reference) {
	return addressOf(reference) === "";
}
function standsAlone({ resolver: { registry } }, path) {
	return registry.documentsOf(path).some((document) => registry.declaredDialect(document) !== void 0);
}
function referrersOverride(project, referrers, partOf, covered = []) {
	const files = new Set(referrers.filter((path) => path !== partOf && !covered.includes(path)));
	const others = [...project.graph().files].filter((path) => !files.has(path) && (standsAlone(project, path) || project.settings.membershipOf(path)));
	return files.size > 0 ? [{
		files: oneOrList(coverOf(files, others)),
		partOf
	}] : [];
}
function isConventionOfParts(project, expected) {
	const files = new Set(expected.map(fileOfReference));
	return isConvention(project, expected, (reference) => isBare(reference) && files.has(fileOfReference(reference)) && !standsAlone(project, fileOfReference(reference)));
}
function committedWholes(project, lost) {
	const { graph, resolver } = project;
	const inParts = lost.filter(({ reference }) => isBare(reference) && !standsAlone(project, fileOfReference(reference)));
	return [...graph().indexes.values()].filter(({ declared, document }) => declared && document.number === 0).flatMap(({ document: { path, root } }) => {
		const answered = inParts.filter(({ tokens }) => require_telling_A(root, tokens) !== void 0).map(({ reference }) => reference);
		const used = answered.length > 0 ? project.fileGraph().dependencies([path]) : new Set();
		const isApiFile = resolver.apiRoots().some((each) => require_project_tt(each).path === path);
		const referrers = answered.map(fileOfReference);
		const belongs = (file) => used.has(file) || isApiFile && require_names_J(file, require_names_W(path)) && referrers.some((each) => used.has(each));
		const expected = answered.filter((reference) => belongs(fileOfReference(reference)));
		if (!isConventionOfParts(project, expected)) return [];
		return [{
			addition: { overrides: referrersOverride(project, expected.map(fileOfReference), path) },
			reason: `In these parts of ${path}, "#" means that document`,
			expected
		}];
	});
}
function suppliersOf(project, lost) {
	const { store, resolver } = project;
	const byKey = new Map();
	const folder = commonFolder(lost.map(({ reference }) => fileOfReference(reference)));
	const near = store.discovery().candidates.filter((path) => require_names_J(path, require_names_W(folder)) && !project.settings.membershipOf(path)?.at);
	for (const document of near.flatMap((path) => resolver.registry.documentsOf(path))) {
		const isSchemaOrApi = require_project_Et(document.root) || require_telling_E(document.root, "$schema") !== void 0;
		if (require_telling_C(document.root) && !isSchemaOrApi) for (const key of document.root.keys()) require_index_Q(byKey, key, document);
	}
	return lost.flatMap((each) => {
		const { tokens, reference } = each;
		for (let depth = 0; depth <= Math.min(DEEPEST, tokens.length - 1); depth++) {
			const answers = ({ root }) => require_telling_S(require_telling_A(root, tokens.slice(depth))) && (depth === 0 ? standsAlone(project, fileOfReference(reference)) === (require_project_St(root) !== void 0) : require_project_St(root) === void 0);
			const files = (byKey.get(tokens[depth] ?? "") ?? []).filter(answers).map(({ path }) => path);
			const nearest = Math.min(...files.map((path) => distanceBetween(path, fileOfReference(reference))));
			if (files.length > 0) return [{
				lost: each,
				at: require_index_N(tokens.slice(0, depth)),
				files: files.filter((path) => distanceBetween(path, fileOfReference(reference)) === nearest)
			}];
		}
		return [];
	});
}
function wholeFor(project, expected, parts) {
	const declared = [...new Set(expected.filter(isBare).map(fileOfReference))].filter((path) => standsAlone(project, path) && !parts.includes(path));
	const named = expected.flatMap(({ outcome }) => "attempts" in outcome ? outcome.attempts.filter(({ step }) => step === "disk") : []);
	const label = ["merged", ...project.settings.wholes.map((_, at) => `merged-${at + 2}`)].find((name) => !project.settings.wholes.includes(name));
	return (declared.length === 1 ? declared[0] : void 0) ?? named[0]?.subject ?? label ?? "";
}
function mergedWholes(project, lost) {
	const found = suppliersOf(project, lost.filter(({ reference }) => !project.settings.membershipOf(fileOfReference(reference))?.at));
	const expected = found.map(({ lost: { reference } }) => reference);
	const parts = [...new Set(found.flatMap(({ files }) => files))];
	const referrers = [...new Set(expected.filter(isBare).map(fileOfReference))];
	const isSpread = new Set([...parts, ...referrers]).size > 1 && new Set(expected.map(require_project_G)).size > 1;
	const isMostly = expected.length * 2 > lost.filter(({ reference }) => referrers.includes(fileOfReference(reference))).length;
	if (!isSpread || !isMostly || !isConventionOfParts(project, expected)) return [];
	const partOf = wholeFor(project, expected, parts);
	const candidates = project.store.discovery().candidates;
	const merged = [...require_index_tt(found, ({ at }) => at)].map(([at, group]) => {
		const files = new Set(group.flatMap((each) => each.files));
		const folders = new Set(Array.from(files, require_names_W));
		const isAlike = (path) => folders.has(require_names_W(path)) && !parts.includes(path) && !standsAlone(project, path) && project.store.content(path).roots.every((root) => require_telling_C(root) && !require_project_Et(root) && [...root.values()].every(require_telling_S));
		const others = candidates.filter((path) => !files.has(path) && !isAlike(path));
		return {
			globs: coverOf(files, [...others, ...[...folders].map((folder) => `${require_names_W(folder)}/`)]),
			at: at || "/"
		};
	});
	const isMerged = require_project_xt(merged.flatMap(({ globs }) => globs));
	return [{
		addition: { overrides: [...referrersOverride(project, referrers, partOf, referrers.filter(isMerged)), ...merged.map(({ globs, at }) => ({
			files: oneOrList(globs),
			partOf,
			at
		}))] },
		reason: "A build step merges these files into one document, which is what \"#\" means in them",
		expected
	}];
}
function partProposals(project, dangling) {
	const lost = lostPointers(dangling);
	return lost.length < 2 ? [] : [...committedWholes(project, lost), ...mergedWholes(project, lost)];
}
// build/js/workspace/remedies/readings.js
const SAMPLE_KEYWORD = /example|sample|default|fixture|tests?$/i;
const FEWEST_IN_NOTATION = 10;
function dialectProposals({ resolver: { registry }, settings }, dangling) {
	if (settings.config.dialect !== void 0) return [];
	const old = require_project_Ct("draft-04");
	const expected = dangling.filter(({ holder, outcome }) => {
		const { declared, document } = holder.resource.index;
		if (declared || holder.type.dialect.family !== "schema" || !/^unresolved-(?:document|anchor)$/.test(outcome.code)) return false;
		const { resources } = registry.indexFor(document, old);
		if (outcome.code === "unresolved-anchor") return resources.some(({ anchors }) => anchors.has(outcome.anchor));
		return !require_index_O(outcome.uri) ? registry.idIndexes(old).some((index) => index.resources.has(outcome.uri)) : resources.some(({ id }) => id !== void 0);
	});
	return expected.length > 0 ? [{
		addition: { dialect: "draft-04" },
		reason: "Files that declare no draft write \"id\", as draft-04 does",
		expected
	}] : [];
}
function sampleKeywordOf({ holder }) {
	let keyword;
	for (let at = holder; at.parent && at.type.kind === "unknown"; at = at.parent) if (SAMPLE_KEYWORD.test(at.key) && at.parent.type.kind !== "collection") keyword = at.key;
	return keyword;
}
function dataKeywordProposals({ graph }, dangling) {
	return [...require_index_tt(dangling, sampleKeywordOf)].flatMap(([keyword, expected]) => keyword === void 0 ? [] : [{
		addition: { dataKeywords: [keyword] },
		reason: `"${keyword}" holds sample data`,
		expected,
		isExclusion: true,
		isRefuted: () => graph().references.some((each) => each.outcome.status === "found" && sampleKeywordOf(each) === keyword)
	}]);
}
function notationProposals({ graph }, dangling) {
	const isDotted = (reference) => reference.holder.type.kind === "unknown" && /^[\w-]+(?:\.[\w-]+)+$/.test(require_project_G(reference)) && !require_names_V(require_project_G(reference));
	const expected = dangling.filter((reference) => !reference.holder.resource.index.declared && isDotted(reference));
	if (expected.length < FEWEST_IN_NOTATION) return [];
	const others = new Set(graph().references.filter(({ outcome }) => outcome.status === "found").map(fileOfReference));
	return [{
		addition: { exclude: coverOf(new Set(expected.map(fileOfReference).filter((path) => !others.has(path))), others) },
		reason: "Here \"$ref\" holds dotted names in some tool's own notation, which are no URIs and cannot be checked",
		expected,
		isExclusion: true
	}];
}
function externalProposals(project, dangling) {
	const remote = dangling.filter(({ outcome }) => outcome.code === "unresolved-document" && siteOf(outcome.uri));
	if (remote.length === 0) return [];
	const claimed = claimedSites(project);
	const isClaimed = (uri) => claimed.has(siteName(uri)) || isMisspeltSite(uri, claimed);
	const expected = remote.filter(({ outcome }) => !isClaimed(outcome.uri));
	const prefixOf = (uri) => siteName(uri) === "json-schema.org/" ? uri : siteOf(uri) ?? uri;
	const external = [...new Set(expected.map(({ outcome }) => prefixOf(outcome.uri)))].sort();
	return expected.length > 0 ? [{
		addition: { external },
		reason: "Nothing here claims these hosts, so they are not checked. \"schema-ref vendor\" would download and check them instead",
		expected,
		isExclusion: true
	}] : [];
}
// build/js/workspace/remedies/search.js
const PLAUSIBLE_SHARE = .9;
function* proposalsFor(project, isThorough, survey) {
	const dangling = danglingIn(project, survey);
	const known = new SuggestionIndex(project.resolver, () => project.store.discovery().candidates, () => [], () => []);
	const ranks = [
		() => isThorough || dangling.some((each) => !require_names_z(addressOf(each)) && addressOf(each) !== "") ? includeProposals(project, dangling) : [],
		() => [
			...dialectProposals(project, dangling),
			...originalProposals(dangling),
			...mapProposals(project, dangling, known),
			...startingFolderProposals(project, dangling, known),
			...partProposals(project, dangling)
		],
		() => [
			...dataKeywordProposals(project, dangling),
			...notationProposals(project, dangling),
			...externalProposals(project, dangling)
		]
	];
	for (const rank of ranks) yield* rank().filter(({ expected }) => isThorough || expected.length > 0).sort((a, b) => b.expected.length - a.expected.length);
}
function byKey({ graph }) {
	return new Map(require_project_U(graph().references).map((reference) => [keyOfReference(reference), reference]));
}
function mendedBy(before, after, { isExclusion, seesMore }) {
	const now = byKey(after);
	const stillDangling = new Set(danglingIn(after).map(keyOfReference));
	const mended = new Set(danglingIn(before).map(keyOfReference).filter((key) => !stillDangling.has(key)));
	for (const [key, reference] of byKey(before)) {
		const [old, current] = [reference, now.get(key)].map((each) => each && require_project_W(each));
		if (old && (current ? identityKey(current) !== identityKey(old) : !isExclusion || stillDangling.has(key))) return void 0;
	}
	if (isExclusion || seesMore) return mended.size > 0 || seesMore ? mended : void 0;
	const plausible = [...mended].filter((key) => {
		const reference = now.get(key);
		const target = reference && require_project_W(reference);
		return target && require_project_y(reference, target);
	});
	return mended.size > 0 && plausible.length >= PLAUSIBLE_SHARE * mended.size ? mended : void 0;
}
function searchRemedies(start, options) {
	const search = {
		remedies: [],
		project: start
	};
	const tried = new Set();
	const { only } = options;
	const isWanted = ({ expected, isRefuted }) => (!only || expected.some((reference) => only.has(keyOfReference(reference)))) && !isRefuted?.();
	const step = () => {
		const survey = search.project === start ? options.survey : void 0;
		for (const proposal of proposalsFor(search.project, options.isThorough, survey)) {
			const { addition, reason } = proposal;
			const name = JSON.stringify(addition);
			if (tried.has(name) || !isWanted(proposal)) continue;
			if (tried.add(name).size > options.trials) return false;
			const next = search.project.withConfig(addition);
			const mended = mendedBy(search.project, next, proposal);
			if (!mended) continue;
			search.remedies.push({
				addition,
				reason,
				mended
			});
			search.project = next;
			return true;
		}
		return false;
	};
	while (step());
	return search;
}
// build/js/workspace/diagnose.js
var diagnose_exports = require_index_Ot({ Diagnoser: () => Diagnoser });
const EXCERPT_MARGIN = 80;
const MOST_TRIALS = 4;
const UNQUOTED_FRAGMENT = /^[ \t]*:[ \t]+(#\S+)(?=\s|$)/;
function excerptOf(line, start, end) {
	const from = Math.max(0, start - EXCERPT_MARGIN);
	const marked = Math.min(end, start + 160);
	const to = Math.min(line.length, marked + EXCERPT_MARGIN);
	const [before, after] = [from > 0 ? "\u2026" : "", to < line.length ? "\u2026" : ""];
	const shift = before.length - from;
	return {
		text: before + line.slice(from, to) + after,
		start: start + shift,
		end: marked + shift
	};
}
var Diagnoser = class {
	constructor(project, { changes = [], before, recent, resolver = project.resolver, survey = require_survey_t(project), only } = {}) {
		this.project = project;
		this.configLines = new WeakMap();
		this.known = require_index_nt(() => {
			const { store, source } = this.project;
			const { registry } = this.resolver;
			const files = require_index_nt(() => [...source.list().files, ...store.discovery().targets]);
			const sources = require_index_nt(() => [...new Set([...this.survey.files(), ...store.definitionFiles()])].sort());
			const documents = (word = "") => sources().filter((path) => store.mayHold(path, word)).flatMap((path) => registry.documentsOf(path));
			return new SuggestionIndex(this.resolver, files, documents, (paths) => this.survey.referencesAround(paths));
		});
		this.remedies = require_index_nt(() => this.resolver === this.project.resolver ? searchRemedies(this.project, {
			trials: MOST_TRIALS,
			isThorough: false,
			survey: this.survey,
			only: this.only
		}).remedies : []);
		this.suggester = require_index_nt(() => new Suggester(this.resolver, this.known(), this.history));
		this.resolver = resolver;
		this.survey = survey;
		this.only = only && new Set(only.flatMap(({ reference }) => reference ? keyOfReference(reference) : []));
		this.history = require_survey_r(project, changes, before, recent);
	}
	diagnose(findings) {
		const unique = new Map();
		for (const finding of findings) {
			const diagnostic = this.diagnoseOne(finding);
			const key = diagnostic && require_index_st(diagnostic);
			if (key && !unique.has(key)) unique.set(key, diagnostic);
		}
		return [...unique.values()].sort((a, b) => Number(a.isNew === false) - Number(b.isNew === false) || require_index_$(a.file, b.file) || a.line - b.line || a.column - b.column || require_index_$(a.code, b.code));
	}
	diagnoseOne(finding) {
		const { code, message, hint, location, reference, tried, related, cause } = finding;
		const severity = finding.severity ?? this.project.settings.rules.severity(code, location.path);
		if (!severity) return void 0;
		require_index_mt();
		const { line, column, length } = this.rangeOf(location);
		const sourceMap = this.project.store.sourceMap(location.path);
		const text = sourceMap.lineText(line);
		const endColumn = Math.max(Math.min(column + length, text.length + 1), column + 1);
		const diagnostic = {
			code,
			severity,
			message,
			file: location.path,
			line,
			column,
			endColumn,
			pointer: require_index_N(location.tokens)
		};
		if (reference) this.describeReference(reference, diagnostic);
		if (reference && !finding.isExplained) this.advise(reference, diagnostic);
		if (hint) diagnostic.hint ??= hint;
		if (tried?.length) diagnostic.tried = tried;
		if (related) diagnostic.related = related.map((each) => ({
			file: each.location.path,
			...this.positionOf(each.location),
			message: each.message
		}));
		if (cause) diagnostic.cause = cause;
		if (finding.isNew !== void 0) diagnostic.isNew = finding.isNew;
		if (text.trim() !== "" && sourceMap.decoded.fault !== "binary") diagnostic.excerpt = excerptOf(text, column - 1, endColumn - 1);
		return diagnostic;
	}
	positionOf(location) {
		const { line, column } = this.rangeOf(location);
		return {
			line,
			column
		};
	}
	rangeOf({ path, tokens, documentNumber, offset, atKey }) {
		const sourceMap = this.project.store.sourceMap(path);
		if (offset !== void 0) return {
			...sourceMap.positionAt(offset),
			length: 1
		};
		const { keyStart, start, end } = sourceMap.spanOf(tokens, documentNumber);
		return atKey ? {
			...sourceMap.positionAt(keyStart),
			length: tokens.at(-1)?.length ?? 1
		} : {
			...sourceMap.positionAt(start),
			length: end - start
		};
	}
	commentedOut(reference, { file, line, endColumn }) {
		const rest = this.project.store.sourceMap(file).lineText(line).slice(endColumn - 1);
		const text = UNQUOTED_FRAGMENT.exec(rest)?.[1];
		return text && this.resolver.resolve({
			...reference,
			text
		}).status === "found" ? {
			text,
			certain: true
		} : void 0;
	}
	describeReference(reference, diagnostic) {
		const { rootUri } = this.project.settings;
		const { outcome, text, holder } = reference;
		if (typeof text === "string") diagnostic.ref = text;
		const isBeyondRoot = outcome.status === "failed" && "attempts" in outcome && require_index_O(outcome.uri) && !outcome.uri.startsWith(rootUri);
		if ("uri" in outcome && outcome.uri && !isBeyondRoot) diagnostic.uri = require_project_Y(outcome.uri, rootUri);
		const [base = ""] = holder.resource.bases;
		diagnostic.base = require_index_O(base) ? holder.resource.id ?? diagnostic.file : base;
	}
	advise(reference, diagnostic) {
		const { outcome, text } = reference;
		if (outcome.status !== "failed" || reference.kind === "example") return;
		const suggestion = text === null ? this.commentedOut(reference, diagnostic) : this.suggester().suggest(reference, outcome);
		const isVendored = require_names_J(diagnostic.file, this.project.settings.vendorFolder);
		if (suggestion) Object.assign(diagnostic, {
			suggestion: suggestion.text,
			fixable: suggestion.certain && !isVendored
		});
		const key = keyOfReference(reference);
		const remedy = this.remedies().find(({ mended }) => mended.has(key));
		const entry = outcome.code === "unresolved-document" && !require_index_O(outcome.uri) && outcome.attempts.every(({ step }) => step !== "map") && !remedy && !suggestion?.certain ? this.known().mapEntryFor(reference, outcome.uri) : void 0;
		const advice = remedy ?? (entry && {
			addition: { map: { [entry.prefix]: entry.folder } },
			reason: "A file of that name is here"
		});
		if (!advice || suggestion?.certain && advice.addition.external) return;
		const line = require_index_rt(this.configLines, advice.addition, () => configLine(advice.addition));
		diagnostic.hint = `${advice.reason}. Put this line in .schema-ref.yaml: ${line}`;
		if (remedy && remedy.mended.size > 1) diagnostic.remedy = line;
		if (suggestion) diagnostic.fixable = false;
	}
};
exports.a = oneOrList;
exports.i = addressOf;
exports.n = diagnose_exports;
exports.o = configLines;
exports.r = searchRemedies;
exports.t = Diagnoser;
