"use strict";
const require_index = require("../index.js");
var require_index_j = require_index.j;
var require_index_rt = require_index.rt;
var require_index_N = require_index.N;
var require_index_xt = require_index.xt;
var require_index_nt = require_index.nt;
var require_index_tt = require_index.tt;
var require_index_$ = require_index.$;
var require_index_Et = require_index.Et;
var require_index_vt = require_index.vt;
var require_index_bt = require_index.bt;
var require_index_y = require_index.y;
var require_index_V = require_index.V;
var require_index_n = require_index.n;
var require_index_B = require_index.B;
const require_since = require("./since.js");
var require_since_t = require_since.t;
const require_snapshots = require("./snapshots.js");
var require_snapshots_t = require_snapshots.t;
const require_staging = require("./staging.js");
var require_staging_t = require_staging.t;
const require_repository = require("./repository.js");
var require_repository_t = require_repository.t;
const require_names = require("./names.js");
var require_names_nt = require_names.nt;
var require_names_N = require_names.N;
var require_names_z = require_names.z;
var require_names_Q = require_names.Q;
var require_names_o = require_names.o;
const require_survey = require("./survey.js");
var require_survey_n = require_survey.n;
const require_project = require("./project.js");
var require_project_W = require_project.W;
var require_project_ut = require_project.ut;
var require_project_Q = require_project.Q;
var require_project_p = require_project.p;
var require_project_G = require_project.G;
var require_project_lt = require_project.lt;
var require_project_it = require_project.it;
var require_project_tt = require_project.tt;
var require_project_pt = require_project.pt;
var require_project_ct = require_project.ct;
var require_project_Et = require_project.Et;
var require_project_o = require_project.o;
var require_project_C = require_project.C;
var require_project_ot = require_project.ot;
var require_project_R = require_project.R;
var require_project_t = require_project.t;
const require_diagnose = require("./diagnose.js");
var require_diagnose_t = require_diagnose.t;
const require_telling = require("./telling.js");
var require_telling_w = require_telling.w;
var require_telling_E = require_telling.E;
var require_telling_S = require_telling.S;
var require_telling_v = require_telling.v;
var require_telling_C = require_telling.C;
const require_claims = require("./claims.js");
var require_claims_n = require_claims.n;
const require_entry = require("./entry.js");
var require_entry_t = require_entry.t;
const require_markdown_text = require("./markdown-text.js");
var require_markdown_text_t = require_markdown_text.t;
const require_json = require("./json.js");
var require_json_n = require_json.n;
// build/js/operations/affected/view.js
const NOTHING$1 = new Map();
function referencesThatCount(node, resolver) {
	const { followExamples } = resolver.registry.settings;
	return resolver.referencesAt(node).filter(({ kind }) => kind !== "example" || followExamples);
}
function siblingsOf({ value, type }) {
	const keys = require_telling_w(value).filter((key) => key !== "$ref");
	if (type.kind !== "schema") {
		if (type.siblings === "describe") return keys.filter((key) => key === "summary" || key === "description");
		return type.siblings === "ignore" ? [] : keys;
	}
	const annotations = keys.filter((key) => !type.dialect.constraints.has(key));
	return type.siblings === "apply" && annotations.length < keys.length ? void 0 : annotations;
}
var Views = class {
	constructor(resolver) {
		this.resolver = resolver;
		this.known = new Map();
	}
	viewOf(start) {
		const way = [];
		const passed = new Set();
		let view;
		for (let node = start; !(view = this.known.get(node.value));) {
			const reference = require_telling_E(node.value, "$ref") === void 0 ? void 0 : referencesThatCount(node, this.resolver).find(({ key }) => key === "$ref");
			const [target, siblings] = reference ? [require_project_W(reference), siblingsOf(node)] : [];
			if (!target || !siblings || passed.has(node.value)) {
				view = {
					node,
					overlay: NOTHING$1,
					via: void 0
				};
				break;
			}
			passed.add(node.value);
			way.push([node, siblings]);
			node = target;
		}
		for (const [holder, siblings] of way.reverse()) {
			const own = siblings.flatMap((key) => require_project_ut(holder, key) ?? []).map((each) => [each.key, each]);
			view = {
				node: view.node,
				overlay: own.length > 0 ? new Map([...view.overlay, ...own]) : view.overlay,
				via: holder
			};
			this.known.set(holder.value, view);
		}
		return view;
	}
	membersOf(node) {
		return node ? membersIn(this.viewOf(node)) : new Map();
	}
};
function membersIn({ node, overlay }) {
	const members = new Map(require_project_Q(node).map((child) => [child.key, child]));
	for (const [key, child] of overlay) members.set(key, child);
	return members;
}
// build/js/operations/affected/differ.js
const DESCRIBES = /^(?:summary|description|title|examples?|externalDocs|tags|deprecated|info|x-.*)$/;
const SHAPES_DATA = /^(?:discriminator|xml|format|readOnly|writeOnly|content[A-Z].*|\$ref)$/;
function isAnnotationKey({ type }, key) {
	if (type.kind === "schema") return !type.dialect.constraints.has(key) && !SHAPES_DATA.test(key);
	return type.kind === "object" ? DESCRIBES.test(key) : type.extensible && key.startsWith("x-");
}
function counts(node, key, withDefinitions) {
	const { type } = node;
	const field = type.fields.get(key);
	if (field?.role === "store") return withDefinitions || Boolean(field.type.holdsSections) || require_project_p.flat().includes(key);
	return type.kind !== "schema" || !require_claims_n(node, key);
}
function addressOutside(reference) {
	const { outcome } = reference;
	const address = outcome.status === "external" || outcome.status === "failed" && "attempts" in outcome ? outcome.uri : "";
	const [written, fragment] = require_index_j(require_project_G(reference));
	return outcome.status === "skipped" || outcome.status === "unreadable" ? `${written}#${fragment}` : `${address}#${fragment}`;
}
var Differ = class {
	constructor(earlier, later, newPathOf) {
		this.earlier = earlier;
		this.later = later;
		this.newPathOf = newPathOf;
		this.stretches = [];
		this.targets = new Set();
		this.known = new Map();
		this.pending = [];
	}
	compare(pairs, owner, withDefinitions) {
		const stretch = this.newStretch();
		for (const [before, after] of pairs) this.compareMembers(before, after, owner, {
			stretch,
			isAnnotation: false,
			withDefinitions
		}, true);
		for (let next; next = this.pending.pop();) this.compareViews(next[0], next[1], {
			stretch: next[2],
			isAnnotation: false,
			withDefinitions: false
		});
		return stretch;
	}
	newStretch() {
		const stretch = {
			differences: [],
			referrers: []
		};
		this.stretches.push(stretch);
		return stretch;
	}
	compareMembers(before, after, owner, context, isTop = false) {
		const { stretch, isAnnotation } = context;
		if (!before || !after) {
			if (before ?? after) stretch.differences.push({
				node: after ?? owner,
				isAnnotation
			});
			return;
		}
		if (before.value === after.value && (!require_telling_S(after.value) || !require_project_lt(after)) && after.type.kind !== "mapping") return;
		const [old, now] = [this.earlier.viewOf(before), this.later.viewOf(after)];
		if (!old.via && !now.via || isTop && context.withDefinitions) this.compareViews(old, now, context);
		else this.follow(old, now, now.via ?? after, context);
	}
	follow(old, now, holder, { stretch, isAnnotation }) {
		const keyOf = (view) => view.overlay.size > 0 ? view.overlay : require_project_it(view.node);
		const next = require_index_rt(require_index_rt(this.known, keyOf(old), () => new Map()), keyOf(now), () => {
			const created = this.newStretch();
			this.pending.push([
				old,
				now,
				created
			]);
			return created;
		});
		if (now.via) this.targets.add(now.node.value);
		const isSamePlace = this.newPathOf(require_project_tt(old.node).path) === require_project_tt(now.node).path && require_project_pt(old.node) === require_project_pt(now.node);
		next.referrers.push({
			from: stretch,
			holder,
			isAnnotation,
			isRedirected: !isSamePlace
		});
	}
	compareViews(old, now, context) {
		const [before, after] = [old.node.value, now.node.value];
		const differs = () => context.stretch.differences.push({
			node: now.node,
			isAnnotation: context.isAnnotation
		});
		if (!require_telling_S(before) || !require_telling_S(after) || now.node.type.kind === "data" || Array.isArray(before) !== Array.isArray(after)) {
			if (!require_telling_v(before, after)) differs();
			return;
		}
		const [oldMembers, members] = [membersIn(old), membersIn(now)];
		if (Array.isArray(after) && oldMembers.size !== members.size) return void differs();
		const byKey = ({ node }, { resolver }) => new Map(referencesThatCount(node, resolver).map((each) => [each.key, each]));
		const [oldReferences, references] = [byKey(old, this.earlier), byKey(now, this.later)];
		for (const key of new Set([...members.keys(), ...oldMembers.keys()])) {
			if (!counts((members.has(key) ? now : old).node, key, context.withDefinitions)) continue;
			const inner = !context.isAnnotation && isAnnotationKey(now.node, key) ? {
				...context,
				isAnnotation: true
			} : context;
			const [oldReference, reference] = [oldReferences.get(key), references.get(key)];
			const owner = old.overlay.has(key) && now.via || now.node;
			if (oldReference && reference) this.compareReferences(oldReference, reference, inner);
			else this.compareMembers(oldMembers.get(key), members.get(key), owner, inner);
		}
	}
	compareReferences(before, after, context) {
		const [old, now] = [require_project_W(before), require_project_W(after)];
		if (old && now && after.kind !== "operation") return this.follow(this.earlier.viewOf(old), {
			...this.later.viewOf(now),
			via: after.holder
		}, after.holder, context);
		if (Boolean(old) !== Boolean(now) || addressOutside(before) !== addressOutside(after)) context.stretch.differences.push({
			node: after.holder,
			isAnnotation: context.isAnnotation
		});
	}
};
// build/js/operations/affected/causes.js
const MOST_CAUSES = 20;
function definitionAround(node, targets) {
	const { parent, value, type } = node;
	const isUnit = require_telling_S(value) && targets.has(value) || type.isOperation;
	return !parent || isUnit || require_project_ct(parent) ? node : definitionAround(parent, targets);
}
function reachesOf({ stretches, targets }) {
	const reaches = new Map();
	const waiting = [];
	const annotations = [];
	const offer = (stretch, reach) => (reach.isAnnotation ? annotations : waiting).push([stretch, reach]);
	for (const stretch of stretches) for (const { node, isAnnotation } of stretch.differences) offer(stretch, {
		cause: definitionAround(node, targets),
		isAnnotation
	});
	for (const queue of [waiting, annotations]) for (const [stretch, reach] of queue) {
		const known = require_index_rt(reaches, stretch, () => []);
		if (known.length >= MOST_CAUSES || known.some(({ cause }) => require_project_it(cause) === require_project_it(reach.cause))) continue;
		known.push(reach);
		for (const { from, holder, isRedirected, isAnnotation: isInAnnotation } of stretch.referrers) {
			const isAnnotation = reach.isAnnotation || isInAnnotation;
			offer(from, isRedirected ? {
				cause: definitionAround(holder, targets),
				isAnnotation
			} : {
				cause: reach.cause,
				isAnnotation,
				holder,
				rest: reach
			});
		}
	}
	return reaches;
}
// build/js/operations/affected/items.js
const INHERITED = ["parameters", "servers"];
function operationsOf(root, views) {
	const sections = views.membersOf(root);
	const entriesOf = (section) => [...views.membersOf(sections.get(section))];
	const textAt = (node, key) => {
		const value = views.membersOf(node).get(key)?.value;
		return typeof value === "string" ? value : void 0;
	};
	const item = (name, node, tokens, inherited = []) => ({
		kind: "operation",
		name,
		node,
		file: require_project_tt(root).path,
		pointer: require_index_N(tokens),
		inherited,
		withDefinitions: false
	});
	const grouped = [
		"paths",
		"webhooks",
		"channels"
	].flatMap((section) => entriesOf(section).flatMap(([key, group]) => {
		const members = views.membersOf(group);
		const further = Array.from(views.membersOf(members.get("additionalOperations")).values(), (node) => ({
			node,
			tokens: ["additionalOperations", node.key]
		}));
		return [...Array.from(members.values(), (node) => ({
			node,
			tokens: [node.key]
		})), ...further].filter(({ node }) => node.type.isOperation).map(({ node, tokens }) => {
			const name = section === "channels" ? textAt(node, "operationId") ?? `${node.key} ${key}` : `${node.key.toUpperCase()} ${key}`;
			return item(name, node, [
				section,
				key,
				...tokens
			], INHERITED.map((each) => members.get(each)));
		});
	}));
	const listed = ["operations", "methods"].flatMap((section) => entriesOf(section).filter(([, node]) => node.type.isOperation).map(([key, node]) => item(section === "methods" ? textAt(node, "name") ?? key : key, node, [section, key])));
	return [...grouped, ...listed];
}
function schemaItem(root) {
	const { value, type, resource } = root;
	if (type.kind !== "schema" || !require_telling_C(value)) return void 0;
	const keys = require_telling_w(value);
	const holdsDefinitions = keys.some((key) => type.fields.get(key)?.role === "store");
	const constrains = keys.some((key) => key === "$ref" || type.dialect.constraints.has(key));
	if (!resource.index.declared && !require_project_Et(value) && !holdsDefinitions && !(constrains && require_project_lt(root))) return void 0;
	const { path } = require_project_tt(root);
	return {
		kind: "schema",
		name: path,
		node: root,
		file: path,
		pointer: "",
		inherited: [],
		withDefinitions: !constrains
	};
}
function outputItems(project, resolver) {
	return project.store.discovery().outputs.flatMap(({ entry, fragment, to, config, describes }) => {
		try {
			if (describes !== void 0) return [];
			const node = require_entry_t(project, resolver, {
				path: entry,
				fragment
			});
			const withDefinitions = config.mode === "inline" ? Boolean(config.keepDefinitions) : !config.prune;
			return [{
				kind: "output",
				name: to,
				node,
				file: entry,
				pointer: require_project_pt(node),
				inherited: [],
				withDefinitions
			}];
		} catch (error) {
			if (error instanceof require_index_xt) return [];
			throw error;
		}
	});
}
// build/js/operations/affected/affected.js
const LONGEST_CHAIN = 12;
const MOST_TRIED_PAIRS = 400;
const MOST_NAMESAKES = 10;
var State = class {
	constructor(project) {
		this.project = project;
		this.referredTo = require_index_nt(() => {
			const { references } = this.project.graph();
			return new Set(references.flatMap((each) => (each.kind === "example" ? [] : require_project_o(each)).filter((path) => path !== require_project_tt(each.holder).path)));
		});
		this.views = new Views(new require_project_C(project.exactResolver().registry, project.resolver.apiRoots));
	}
	rootOf(path) {
		const { registry } = this.views.resolver;
		const { store } = this.project;
		const [document] = store.locate(path).status === "file" && store.discovery().reports(path) ? registry.documentsOf(path) : [];
		return document && registry.indexFor(document).root;
	}
	itemsIn(path) {
		const root = this.rootOf(path);
		if (!root) return [];
		return require_project_ot(root) ? operationsOf(root, this.views) : [schemaItem(root) ?? []].flat();
	}
	lists({ kind, file }) {
		return kind !== "schema" || !this.referredTo().has(file);
	}
};
function keyOf({ kind, name, file }, pathOf) {
	return kind === "output" ? `output\0${name}` : `${require_names_nt(pathOf(file))}\0${kind === "schema" ? "" : name}`;
}
function placeOf(node, diagnoser) {
	const { line } = diagnoser.positionOf({
		...require_project_R(node),
		atKey: true
	});
	return {
		file: require_project_tt(node).path,
		pointer: require_project_pt(node),
		line
	};
}
function causeOf(reach, diagnoser) {
	const chain = [];
	for (let at = reach; at?.holder && chain.length < LONGEST_CHAIN; at = at.rest) chain.push(placeOf(at.holder, diagnoser));
	return {
		...placeOf(reach.cause, diagnoser),
		chain
	};
}
function affectedBetween(earlier, later, changes) {
	const [before, after] = [new State(earlier), new State(later)];
	const renamed = new Map(changes.flatMap(({ from, path }) => from === void 0 ? [] : [[from, path]]));
	const formerly = new Map(Array.from(renamed, ([from, path]) => [path, from]));
	const newPathOf = (path) => renamed.get(path) ?? path;
	const changed = [...require_names_N(changes)].filter((path) => require_names_z(path));
	const files = [...new Set([...later.graph().files, ...changed])].sort();
	const items = [...files.flatMap((path) => after.itemsIn(path)), ...outputItems(later, after.views.resolver)];
	const former = require_index_tt([...[...new Set(files.map((path) => formerly.get(path) ?? path))].flatMap((path) => before.itemsIn(path)), ...outputItems(earlier, before.views.resolver)], (item) => keyOf(item, newPathOf));
	const pairs = items.map((item) => {
		const rivals = former.get(keyOf(item, (path) => path)) ?? [];
		const [old] = rivals.splice(Math.max(rivals.findIndex(({ file }) => newPathOf(file) === item.file), 0), 1);
		return {
			item,
			old
		};
	});
	const differ = new Differ(before.views, after.views, newPathOf);
	const compare = (old, item) => differ.compare([[old.node, item.node], ...item.inherited.map((node, at) => [old.inherited[at], node])], item.node, item.withDefinitions);
	const compared = pairs.flatMap(({ item, old }) => old && after.lists(item) ? [{
		item,
		stretch: compare(old, item)
	}] : []);
	const added = new Set(pairs.flatMap(({ item, old }) => !old && after.lists(item) ? [item] : []));
	const removed = new Set([...former.values()].flat().filter((item) => before.lists(item)));
	const mayBeMoved = (old, item) => old.kind === item.kind && !after.rootOf(old.file) && !before.rootOf(item.file) && (item.kind === "schema" || old.name === item.name);
	const isFew = added.size * removed.size <= MOST_TRIED_PAIRS;
	const namesakes = require_index_tt(removed, ({ name }) => require_names_Q(name));
	const trials = [...added].flatMap((item) => (isFew ? [...removed] : (namesakes.get(require_names_Q(item.name)) ?? []).slice(0, MOST_NAMESAKES)).filter((old) => mayBeMoved(old, item)).map((old) => ({
		old,
		item,
		stretch: compare(old, item)
	})));
	const reaches = reachesOf(differ);
	for (const { old, item, stretch } of trials) if (!reaches.has(stretch) && added.has(item) && removed.delete(old)) added.delete(item);
	const diagnoser = new require_diagnose_t(later);
	const entry = ({ kind, name, file, pointer }, change, found = []) => ({
		kind,
		name,
		file,
		pointer,
		change,
		annotationsOnly: found.length > 0 && found.every(({ isAnnotation }) => isAnnotation),
		because: found.map((reach) => causeOf(reach, diagnoser))
	});
	const affected = [
		...compared.flatMap(({ item, stretch }) => reaches.has(stretch) ? [entry(item, "changed", reaches.get(stretch))] : []),
		...Array.from(added, (item) => entry(item, "added")),
		...Array.from(removed, (item) => entry(item, "removed"))
	];
	const order = [
		"operation",
		"schema",
		"output"
	];
	return {
		version: 1,
		affected: affected.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind) || require_index_$(a.file, b.file))
	};
}
// build/js/operations/affected/of-change.js
async function stagedComparison(repository, options) {
	const { index, parents: [head] } = await require_staging_t(repository);
	const snapshots = new require_snapshots_t(repository, options);
	const { source, settings, projectRoot } = snapshots.open(index);
	const current = require_project_t.open(source, settings, repository.gitFolders);
	const { candidates, targets } = current.store.discovery();
	await source.preload([...candidates, ...targets]);
	const changes = require_survey_n(head.changes, repository.gitFolders, projectRoot.root);
	const project = () => snapshots.openTwin(head.entries, projectRoot, current, changes);
	return {
		current,
		baselines: [{
			changes,
			project
		}]
	};
}
async function affectedIn({ current, baselines: [{ changes, project }] }) {
	return changes.length === 0 ? {
		version: 1,
		affected: []
	} : affectedBetween(await project(), current, changes);
}
async function affectedByChange({ staged, since }, options) {
	if (Boolean(staged) === (since !== void 0)) throw require_index_Et("affected needs one thing to compare with.", "Give either --staged or --since REV.");
	const comparison = since === void 0 ? await stagedComparison(require_repository_t.open(require_names_o(options.cwd), "Comparing what is staged"), options) : (await require_since_t(since, options)).comparison;
	return {
		report: await affectedIn(comparison),
		project: comparison.current
	};
}
// build/js/report/affected.js
const LONGEST_OPEN_LIST = 6;
const RESERVED_BYTES = 400;
const NOTHING = "This change affects no operation, schema or output.";
function groupsOf({ affected }) {
	const all = affected.flatMap((each) => (each.because.length > 0 ? each.because : [void 0]).map((cause) => ({
		affected: each,
		cause
	})));
	const groups = require_index_tt(all, ({ affected: { change }, cause }) => cause ? `${cause.file}#${cause.pointer}` : change);
	return Array.from(groups.values(), (group) => ({
		cause: group[0]?.cause,
		change: group[0]?.affected.change ?? "changed",
		members: group.map((each) => ({
			affected: each.affected,
			chain: each.cause?.chain ?? []
		}))
	})).sort((a, b) => Number(Boolean(a.cause)) - Number(Boolean(b.cause)) || b.members.length - a.members.length);
}
function tally(affected) {
	return Array.from(require_index_tt(affected, ({ kind }) => kind), ([kind, { length }]) => require_index_vt(length, kind)).join(", ");
}
function nameIn({ kind, name }, showPath) {
	return require_index_bt(kind === "operation" ? name : showPath(name));
}
const titleOf = ({ change }) => change === "added" ? "Added" : "Removed";
const markOf = ({ annotationsOnly }) => annotationsOnly ? " (annotations only)" : "";
function prettyAffected(report, showPath) {
	const place = ({ file, line }) => `${showPath(file)}:${line}`;
	const lines = groupsOf(report).flatMap((group) => [
		group.cause ? `${place(group.cause)}${group.cause.pointer && `  #${group.cause.pointer}`}` : titleOf(group),
		...group.members.map(({ affected, chain }) => `  ${nameIn(affected, showPath)}${markOf(affected)}${chain.length > 0 ? `  via ${chain.map(place).join(" \u2192 ")}` : ""}`),
		""
	]);
	const verdict = report.affected.length > 0 ? `This change affects ${tally(report.affected)}.` : NOTHING;
	return [...lines, verdict].map((line) => `${require_index_y(line)}\n`).join("");
}
function markdownAffected(report, options) {
	const { showPath, linkTo, maxBytes = 1e400, fullList } = options;
	const link = (place, label) => linkTo ? `[${require_markdown_text_t(require_index_bt(label))}](${linkTo(place)})` : require_markdown_text_t(require_index_bt(label));
	let text = `### What this change reaches\n\n${report.affected.length > 0 ? `${tally(report.affected)}.` : NOTHING}\n\n`;
	let room = maxBytes - RESERVED_BYTES - Buffer.byteLength(text);
	if (room < 0) return "";
	const fits = (part) => (room -= Buffer.byteLength(part)) >= 0;
	const groups = groupsOf(report);
	let hidden = 0;
	for (const [at, group] of groups.entries()) {
		const { cause, members } = group;
		const title = cause ? link(cause, `${showPath(cause.file)}${cause.pointer && `#${cause.pointer}`}`) : titleOf(group);
		const counted = tally(members.map(({ affected }) => affected));
		const [start, end] = members.length > LONGEST_OPEN_LIST ? [`**${title}**\n\n<details><summary>${counted}</summary>\n\n`, "\n</details>\n\n"] : [`**${title}**\n\n`, "\n"];
		if (!fits(start + end)) {
			hidden += members.length;
			continue;
		}
		const kept = room * (1 - 1 / Math.min(groups.length - at, LONGEST_OPEN_LIST));
		text += start;
		for (const { affected, chain } of members) {
			const via = chain.map((place) => link(place, `${require_names_Q(place.file)}:${place.line}`)).join(" \u2192 ");
			const line = `- ${require_markdown_text_t(nameIn(affected, showPath))}${markOf(affected)}${via && ` via ${via}`}\n`;
			if (room - Buffer.byteLength(line) >= (Number.isFinite(kept) ? kept : 0) && fits(line)) text += line;
			else hidden++;
		}
		text += end;
	}
	return hidden > 0 ? `${text}**${require_index_vt(hidden, "more line")}** did not fit here.${fullList ? ` See ${fullList}.` : ""}\n` : text;
}
// build/js/cli/commands/affected.js
async function affectedCommand(_, flags, terminal) {
	const { report, project } = await affectedByChange(flags, require_index_V(flags, terminal));
	terminal.out.write({
		json: () => require_json_n(report),
		markdown: () => markdownAffected(report, { showPath: (path) => project.fromTop(path) }),
		pretty: () => prettyAffected(report, require_index_n({
			root: project.root,
			cwd: require_names_o(terminal.cwd)
		}))
	}[flags.format]());
	return require_index_B.ok;
}
exports.affectedCommand = affectedCommand;
