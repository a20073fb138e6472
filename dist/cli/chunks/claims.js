"use strict";
const require_index = require("../index.js");
var require_index_rt = require_index.rt;
var require_index_it = require_index.it;
var require_index_F = require_index.F;
var require_index_j = require_index.j;
var require_index_A = require_index.A;
var require_index_yt = require_index.yt;
var require_index_tt = require_index.tt;
var require_index_Q = require_index.Q;
const require_telling = require("./telling.js");
var require_telling_S = require_telling.S;
var require_telling_E = require_telling.E;
var require_telling_k = require_telling.k;
var require_telling_A = require_telling.A;
var require_telling_v = require_telling.v;
var require_telling_C = require_telling.C;
var require_telling_D = require_telling.D;
var require_telling_w = require_telling.w;
const require_project = require("./project.js");
var require_project_pt = require_project.pt;
var require_project_ut = require_project.ut;
var require_project_mt = require_project.mt;
var require_project_ot = require_project.ot;
var require_project_G = require_project.G;
var require_project_tt = require_project.tt;
var require_project_ct = require_project.ct;
var require_project_dt = require_project.dt;
var require_project_gt = require_project.gt;
var require_project_W = require_project.W;
var require_project_d = require_project.d;
var require_project_Q = require_project.Q;
var require_project_ft = require_project.ft;
var require_project_J = require_project.J;
const require_names = require("./names.js");
var require_names_nt = require_names.nt;
var require_names_Q = require_names.Q;
// build/js/emit/verify/comparison.js
var Mismatch = class {
	constructor(pair, fault) {
		this.pair = pair;
		this.fault = fault;
	}
};
var Comparison = class {
	constructor(setting, step) {
		this.setting = setting;
		this.step = step;
		this.pairs = [];
		this.pending = [];
		this.seen = new Map();
		this.assumed = [];
		this.entered = new Map();
	}
	expect(pair) {
		const { source, copy, anchors, settled, isOpen, followed } = pair;
		if (!(source.value === copy.value && !require_telling_S(source.value) && !source.type.selectsByName && !this.setting.isExhaustive)) this.pending.push({
			source,
			copy,
			anchors,
			settled,
			isOpen,
			followed
		});
	}
	agreeOn({ type }, key, value, copied) {
		if (value !== copied || typeof value === "object" || this.setting.isExhaustive) return false;
		const { references, links, newKeys, fields } = type;
		return !(key in references) && !links.includes(key) && !newKeys.includes(key) && !fields.has(key);
	}
	mismatchIn(pair) {
		const [outer, assumed, pairs] = [
			this.pending,
			this.assumed.length,
			this.pairs.length
		];
		this.pending = [pair];
		try {
			for (let next; next = this.pending.pop();) {
				if (this.setting.isExhaustive) this.pairs.push(next);
				this.step(next, this);
			}
			return;
		} catch (thrown) {
			if (!(thrown instanceof Mismatch)) throw thrown;
			for (const list of this.assumed.splice(assumed)) list.pop();
			this.pairs.length = pairs;
			return thrown;
		} finally {
			this.pending = outer;
		}
	}
	isNew(pair) {
		const { source, copy, anchors, settled } = pair;
		const position = this.setting.isExhaustive ? require_project_pt(copy) : copy.value;
		const copies = require_index_rt(this.seen, source.value, () => new Map());
		const known = copies.get(position) ?? [];
		const isSame = (other) => other.source.type === source.type && other.anchors === anchors && (!other.settled || [...other.settled].every((key) => settled?.has(key)));
		if (known.some(isSame)) return false;
		const grown = require_index_it(known, pair);
		copies.set(position, grown);
		this.assumed.push(grown);
		return true;
	}
	within(anchors, { resource }) {
		return resource.dynamicAnchors.size > 0 && this.setting.terms.form !== "compound" ? this.withAnchorsOf(resource, anchors) : anchors;
	}
	withAnchorsOf(resource, anchors) {
		return [...resource.dynamicAnchors.keys()].some((name) => !anchors.has(name)) ? require_index_rt(require_index_rt(this.entered, anchors, () => new Map()), resource, () => new Map([...resource.dynamicAnchors, ...anchors])) : anchors;
	}
	sourceMember(node, key) {
		const child = require_project_ut(node, key);
		const type = child?.type.kind === "unknown" && require_telling_S(child.value) ? this.setting.targetTypes.get(child.value) : void 0;
		return child && type ? require_project_mt(child, type) : child;
	}
	dialectOfSource({ type, resource }) {
		const { entry, terms } = this.setting;
		return require_project_ot(entry) && type.dialect === entry.type.dialect && !resource.index.declared ? terms.dialect : type.dialect;
	}
	dialectOfCopy({ type }) {
		const { form, dialect } = this.setting.terms;
		return form === "compound" ? type.dialect : dialect;
	}
};
// build/js/emit/verify/references.js
function sourceReference(node, { setting }, key = "$ref") {
	if (require_telling_E(node.value, key) === void 0) return void 0;
	return setting.resolver.referencesAt(node).find((reference) => reference.key === key && reference.kind !== "example");
}
function copyOutcome(holder, key, { setting }, kind = "ref") {
	const text = kind === "security" ? key : require_telling_k(holder.value, key);
	return text === void 0 ? void 0 : setting.stranger.resolver.resolve({
		holder,
		key,
		kind,
		text
	});
}
function copyTarget(holder, key, comparison, kind) {
	const outcome = copyOutcome(holder, key, comparison, kind);
	return outcome?.status === "found" ? outcome.target : void 0;
}
function boundTarget(reference, anchors) {
	const { outcome, kind, key } = reference;
	if (outcome.status !== "found") return void 0;
	if (kind !== "dynamic") return outcome.target;
	const name = key === "$recursiveRef" ? "" : require_index_F(require_index_j(require_project_G(reference))[1]);
	return (name !== void 0 && outcome.resource.dynamicAnchors.get(name)?.value === outcome.target.value ? anchors.get(name) : void 0) ?? outcome.target;
}
function namesSameOutside(reference, holder, text, { setting }) {
	const { outcome } = reference;
	if (text === void 0 || outcome.status !== "external") return text === reference.text;
	const [address, fragment] = require_index_j(text);
	const bases = [...holder.resource.bases, setting.stranger.uri];
	return fragment === require_index_j(require_project_G(reference))[1] && bases.some((base) => require_index_A(address, base) === outcome.uri);
}
function requireRightKind(pair, sourceTarget, target, { setting }) {
	if (!require_project_ot(setting.entry) || sourceTarget && require_project_tt(sourceTarget) === require_project_tt(setting.entry)) return;
	const wanted = (sourceTarget ?? pair.source).type;
	const { parent } = target;
	const stored = parent && require_project_ct(parent) ? parent.type.rest.type : void 0;
	if (!stored || wanted.kind === "unknown" || wanted.kind === "example") return;
	if (!(wanted.isForeignFormat ? stored.kind !== "schema" : stored.section?.at(-1) === wanted.section?.at(-1) || stored.kind === "schema" && wanted.kind === "schema") && !require_project_dt(setting.entry, require_project_gt(target))) throw new Mismatch(pair, `stores the target of this reference under ${require_index_yt(parent?.key ?? "")}, which is for another kind`);
}
function timesUsed(value, comparison) {
	const { root, resolver } = comparison.setting.stranger;
	return require_index_rt(useCounts, comparison, () => {
		const found = new Map();
		const onReference = (reference) => {
			const target = require_project_W(reference)?.value;
			if (reference.kind === "ref" && !reference.holder.type.pinned) found.set(target, (found.get(target) ?? 0) + 1);
		};
		new require_project_d(resolver, { onReference }).run([root]);
		return found;
	}).get(value) ?? 0;
}
const useCounts = new WeakMap();
function requireSamePosition(pair, reference, target, comparison) {
	const { entry, stranger } = comparison.setting;
	const { outcome } = reference;
	if (outcome.status !== "found" || !require_project_ot(entry) || require_project_tt(outcome.resource.root) !== require_project_tt(entry)) return;
	const [, fragment] = require_index_j(require_project_G(reference));
	const pointer = require_index_F(fragment) ?? fragment;
	if (require_project_pt(target) === pointer || pointer.startsWith("/components/") && require_project_gt(target)[0] === "components") return;
	const there = stranger.resolver.resolve({
		holder: stranger.root,
		key: "$ref",
		kind: "ref",
		text: `#${fragment}`
	});
	const [section = "", kind = "", name = ""] = require_project_gt(target);
	const definition = section === "components" ? require_telling_A(stranger.root.value, [
		section,
		kind,
		name
	]) : void 0;
	if (there.status === "found" && there.target.value === target.value && definition !== void 0 && timesUsed(definition, comparison) === 1) return;
	throw new Mismatch(pair, `names #${require_project_pt(target)} where the sources name #${pointer}`);
}
function requireOwnMessages(pair) {
	const areOwn = ({ value }) => {
		const [channel, messages] = [require_telling_k(require_telling_E(value, "channel"), "$ref"), require_telling_E(value, "messages")];
		return channel !== void 0 && Array.isArray(messages) && messages.every((each) => require_telling_k(each, "$ref")?.startsWith(`${channel}${channel.includes("#") ? "" : "#"}/messages/`));
	};
	if (require_telling_k(require_telling_E(pair.copy.value, "channel"), "$ref") !== void 0 && areOwn(pair.source) && !areOwn(pair.copy)) throw new Mismatch(pair, "gives this operation another channel's messages");
}
function leadsToSamePlace(pair, key, { setting }) {
	const [before, after] = [require_telling_k(pair.source.value, key), require_telling_k(pair.copy.value, key)];
	if (before === void 0 || after === void 0) return require_telling_v(require_telling_E(pair.source.value, key), require_telling_E(pair.copy.value, key));
	if (/^(?:[a-z][a-z\d+.-]*:|\/|#|$)/i.test(before) && before === after) return true;
	const { root, document, dialect } = pair.source.resource.index;
	const bases = require_project_ot(root) && dialect.selfKeyword !== void 0 && root.resource.id !== void 0 ? root.resource.ids : document.names;
	const [address, fragment] = require_index_j(after);
	const { stranger } = setting;
	const base = require_project_ot(stranger.root) ? stranger.root.resource.ids[0] ?? stranger.uri : stranger.uri;
	const uri = require_index_A(address, base);
	const [written, writtenFragment] = require_index_j(before);
	return fragment === writtenFragment && bases.some((each) => require_index_A(written, each) === uri);
}
function compareReference(pair, reference, comparison, copied) {
	const { key, kind, holder } = reference;
	const source = boundTarget(reference, pair.anchors);
	if (!source) {
		if (namesSameOutside(reference, pair.copy, require_telling_k(pair.copy.value, key), comparison)) return;
		throw new Mismatch(pair, `no longer refers to ${require_index_yt(require_project_G(reference))}`);
	}
	const copy = copied ?? copyTarget(pair.copy, key, comparison, kind === "mapping" ? kind : "ref");
	if (!copy) throw new Mismatch(pair, `has a reference that leads nowhere in place of ${require_index_yt(require_project_G(reference))}`);
	if (kind === "operation" || holder.type.pinned) requireSamePosition(pair, reference, copy, comparison);
	else requireRightKind(pair, source, copy, comparison);
	comparison.expect({
		source,
		copy,
		anchors: pair.anchors,
		isOpen: pair.isOpen,
		followed: "both"
	});
	if (comparison.setting.terms.form === "compound") expectWholeFile(source, copy, pair.anchors, comparison);
}
function expectWholeFile(source, copy, anchors, comparison) {
	const [file, resource] = [source.resource.index.root, copy.resource.root];
	if (resource.parent && source.resource === file.resource && source !== file) comparison.expect({
		source: file,
		copy: resource,
		anchors,
		followed: "both"
	});
}
// build/js/emit/verify/names.js
function behind(node, resolver) {
	const passed = new Set();
	let at = node;
	for (let text; (text = require_telling_k(at.value, "$ref")) !== void 0 && !passed.has(at.value);) {
		passed.add(at.value);
		const outcome = resolver.resolve({
			holder: at,
			key: "$ref",
			kind: "ref",
			text
		});
		if (outcome.status === "found") at = outcome.target;
	}
	return at;
}
function membersOfMap(node, resolver) {
	const layers = new Map();
	for (let at = node; at && !layers.has(at.value);) {
		layers.set(at.value, at);
		const text = require_telling_k(at.value, "$ref");
		const outcome = text === void 0 ? void 0 : resolver.resolve({
			holder: at,
			key: "$ref",
			kind: "ref",
			text
		});
		at = outcome?.status === "found" ? outcome.target : void 0;
	}
	const members = [...layers.values()].reverse().flatMap(require_project_Q);
	return new Map(members.filter(({ key, value }) => key !== "$ref" || typeof value !== "string").map((each) => [each.key, each]));
}
const sections = new WeakMap();
function sectionOfDocument(root, path, resolver) {
	const read = () => path.reduce((members, key) => membersOfMap(members.get(key), resolver), membersOfMap(root, resolver));
	return require_index_rt(require_index_rt(sections, root, () => new Map()), path.join("/"), read);
}
function schemesOf(root, resolver) {
	return sectionOfDocument(root, root.type.fields.has("securityDefinitions") ? ["securityDefinitions"] : ["components", "securitySchemes"], resolver);
}
function schemasOf(root, resolver) {
	const { section } = root.resource.index.dialect.schema;
	return section ? sectionOfDocument(root, section, resolver) : new Map();
}
function compareRequirement(pair, comparison) {
	const { entry, resolver, stranger } = comparison.setting;
	const [required, copied] = [require_project_Q(pair.source), require_project_Q(pair.copy)];
	if (required.length !== copied.length) throw new Mismatch(pair, "requires another number of schemes here");
	required.forEach((scopes, at) => {
		const copy = copied[at] ?? pair.copy;
		comparison.expect({
			source: scopes,
			copy,
			anchors: pair.anchors
		});
		const reference = sourceReference(pair.source, comparison, scopes.key);
		const named = require_project_ot(entry) ? schemesOf(entry, resolver).get(scopes.key) ?? schemesOf(pair.source.resource.index.root, resolver).get(scopes.key) : void 0;
		const scheme = (reference && require_project_W(reference)) ?? named;
		if (!scheme) {
			if (reference ? namesSameOutside(reference, pair.copy, copy.key, comparison) : copy.key === scopes.key) return;
			throw new Mismatch(pair, `requires ${require_index_yt(copy.key)} in place of ${require_index_yt(scopes.key)}`);
		}
		const selected = schemesOf(stranger.root, stranger.resolver).get(copy.key) ?? (copy.key.startsWith("#/") ? copyTarget(pair.copy, copy.key, comparison, "security") : void 0);
		if (!selected) throw new Mismatch(pair, `lacks the security scheme ${require_index_yt(scopes.key)}`);
		comparison.expect({
			source: scheme,
			copy: selected,
			anchors: pair.anchors,
			followed: "both"
		});
	});
}
const aliases = new WeakMap();
function nameOfSchema(node, { setting: { entry, resolver } }) {
	if (schemasOf(node.resource.index.root, resolver).get(node.key)?.value === node.value) return node.key;
	const byTarget = require_index_rt(aliases, entry, () => {
		const targets = [...schemasOf(entry, resolver)].reverse().flatMap(([name, each]) => {
			const [reference] = require_project_ft(each).size === 1 ? resolver.referencesAt(each) : [];
			const target = reference && require_project_W(reference);
			return [each, ...target && require_project_tt(target) !== require_project_tt(entry) ? [target] : []].map(({ value }) => [value, name]);
		});
		return new Map(targets);
	});
	return require_telling_C(node.value) ? byTarget.get(node.value) : void 0;
}
const families = new WeakMap();
function descendantsAmong(named, resolver) {
	const byValue = require_index_tt(named, ([, node]) => behind(node, resolver).value);
	const children = new Map();
	const met = new Map(Array.from(named.values(), (node) => behind(node, resolver)).map((each) => [each.value, each]));
	for (const schema of met.values()) for (const parent of require_project_Q(require_project_ut(schema, "allOf")).map((part) => behind(part, resolver))) {
		require_index_Q(children, parent.value, schema.value);
		if (!met.has(parent.value)) met.set(parent.value, parent);
	}
	return (schema) => {
		const line = new Set([schema]);
		for (const each of line) for (const child of children.get(each) ?? []) line.add(child);
		return [...line].slice(1).flatMap((each) => byValue.get(each) ?? []);
	};
}
function impliedValues(schema, comparison) {
	const { entry, resolver } = comparison.setting;
	const { root } = schema.resource.index;
	const heirsIn = (holder, list) => require_index_rt(require_index_rt(families, comparison, () => new Map()), holder.value, () => descendantsAmong(list(), resolver))(schema.value);
	const { parent } = schema;
	const asSchemas = (holder) => new Map(require_project_Q(holder).map((each) => [each.key, each.type.kind === "schema" ? each : require_project_mt(each, schema.type)]));
	const isInModels = parent && !require_project_ot(root) && (parent.type.kind === "unknown" || require_project_ct(parent));
	const named = new Map([...isInModels ? heirsIn(parent, () => asSchemas(parent)) : heirsIn(root, () => schemasOf(root, resolver)), ...heirsIn(entry, () => schemasOf(entry, resolver))]);
	const unnamed = [];
	for (const alternative of ["anyOf", "oneOf"].flatMap((key) => require_project_Q(require_project_ut(schema, key))).reverse()) {
		const reference = sourceReference(alternative, comparison);
		const target = reference && require_project_W(reference);
		const name = target && nameOfSchema(target, comparison);
		if (target && name !== void 0) named.set(name, target);
		else if (target) unnamed.push(target);
	}
	return {
		named,
		unnamed
	};
}
function compareDiscriminator(pair, comparison) {
	const { entry, resolver, stranger, terms } = comparison.setting;
	const { anchors } = pair;
	const [source, copy] = [behind(pair.source, resolver), behind(pair.copy, stranger.resolver)];
	const propertyOf = ({ value }) => require_telling_C(value) ? value.get("propertyName") : value;
	if (!require_telling_v(propertyOf(source), propertyOf(copy))) throw new Mismatch(pair, "discriminates by another property");
	const [own, wanted] = [source.resource.index.dialect.discriminatorForm, entry.type.dialect.discriminatorForm];
	if (require_project_ot(entry) && own && wanted && own !== wanted && require_telling_C(copy.value) !== (wanted === "object")) throw new Mismatch(pair, "writes this discriminator in the form of another format");
	if (terms.form === "inlined" && !require_project_ot(entry)) return;
	const mapping = membersOfMap(require_project_ut(source, "mapping"), resolver);
	const copied = membersOfMap(require_project_ut(copy, "mapping"), stranger.resolver);
	const written = require_project_ut(copy, "mapping");
	if (written && copyOutcome(written, "$ref", comparison) && mapping.size > 0) throw new Mismatch(pair, "has a reference in place of this mapping");
	const selectedBy = (value) => {
		const holder = copied.get(value)?.parent;
		return holder ? copyTarget(require_project_mt(holder, entry.type.dialect.schema), value, comparison, "mapping") : schemasOf(stranger.root, stranger.resolver).get(value);
	};
	const expectSelected = (value, target) => {
		const selected = selectedBy(value);
		if (!selected) throw new Mismatch(pair, `selects no schema for the value ${require_index_yt(value)}`);
		comparison.expect({
			source: target,
			copy: selected,
			anchors,
			followed: "both"
		});
	};
	const mapped = new Set();
	const references = new Map();
	const referencesIn = (holder) => require_index_rt(references, holder, () => new Map(resolver.referencesAt(holder).filter(({ kind }) => kind !== "example").map((each) => [each.key, each])));
	for (const [value, node] of mapping) {
		const reference = node.parent && referencesIn(node.parent).get(value);
		const target = reference && require_project_W(reference);
		const text = copied.get(value)?.value;
		if (target) mapped.add(target.value);
		if (target) expectSelected(value, target);
		else if (reference ? !namesSameOutside(reference, copy, typeof text === "string" ? text : void 0, comparison) : !require_telling_v(node.value, text)) throw new Mismatch(pair, `maps the value ${require_index_yt(value)} to something else`);
	}
	for (const [key, own] of membersOfMap(source, resolver)) {
		const other = /^(?:propertyName|mapping|defaultMapping)$/.test(key) || terms.drop.has(key) ? own : require_project_ut(copy, key);
		if (!other) throw new Mismatch(pair, `loses ${require_index_yt(key)}`);
		if (other !== own) comparison.expect({
			source: own,
			copy: other,
			anchors
		});
	}
	const fallback = sourceReference(source, comparison, "defaultMapping");
	if (fallback) compareReference({
		...pair,
		source,
		copy
	}, fallback, comparison);
	if (!require_project_ot(entry) || pair.source.parent?.type.kind !== "schema") return;
	const { named, unnamed } = impliedValues(pair.source.parent, comparison);
	for (const [value, target] of named) if (!mapping.has(value) && !mapped.has(target.value)) expectSelected(value, target);
	const byName = require_index_tt(unnamed, (target) => require_names_nt(require_names_Q(require_project_J(target))));
	for (const value of copied.keys()) {
		if (mapping.has(value) || named.has(value)) continue;
		const selected = selectedBy(value);
		const isSelected = (target) => selected !== void 0 && !comparison.mismatchIn({
			source: target,
			copy: selected,
			anchors,
			followed: "both"
		});
		if (!byName.get(value)?.some(isSelected) && !unnamed.some(isSelected)) throw new Mismatch(pair, `invents the discriminator value ${require_index_yt(value)}`);
	}
}
function elementName(node, resolver, nameFor) {
	const text = require_telling_k(node.value, "$ref");
	const outcome = text === void 0 ? void 0 : resolver.resolve({
		holder: node,
		key: "$ref",
		kind: "ref",
		text
	});
	const stated = (each) => require_telling_E(require_telling_E(each.value, "xml"), "name");
	return stated(node) ?? stated(behind(node, resolver)) ?? (outcome?.status === "found" ? nameFor(outcome.target) : void 0);
}
function compareElementNames(pair, comparison) {
	const { resolver, stranger } = comparison.setting;
	const items = [require_project_ut(pair.source, "items"), require_project_ut(pair.copy, "items")];
	for (const [source, copy] of [[pair.source, pair.copy], items]) {
		const name = source && !require_project_ft(source).has("xml") ? elementName(source, resolver, (target) => nameOfSchema(target, comparison)) : void 0;
		if (name === void 0 || !copy || name === elementName(copy, stranger.resolver, ({ key }) => key)) continue;
		throw new Mismatch(pair, `no longer names the XML element ${require_index_yt(String(name))}`);
	}
}
// build/js/emit/verify/claims.js
const BOUNDS = {
	minimum: "exclusiveMinimum",
	maximum: "exclusiveMaximum"
};
const BY_NAME = {
	properties: "property",
	patternProperties: "pattern",
	dependencies: "dependent",
	dependentSchemas: "dependent",
	dependentRequired: "dependent"
};
const NAMING = new Set([
	"$id",
	"$schema",
	"$anchor",
	"$dynamicAnchor",
	"$recursiveAnchor",
	"$vocabulary"
]);
function isBookkeeping({ type, value }, key) {
	if (key === "id") return typeof require_telling_E(value, key) === "string";
	return NAMING.has(key) || type.dialect.schema.fields.get(key)?.role === "store";
}
function made(like, value, type = like.type.dialect.data) {
	return {
		...like,
		value,
		type
	};
}
function typeClaims(node, isNullable, { splitsTypes }, dialect) {
	const names = [node.value].flat();
	if (!names.every((name) => typeof name === "string")) return [["type", node]];
	const all = new Set([...names, ...isNullable && typeof node.value === "string" ? ["null"] : []]);
	const others = [...all].filter((name) => name !== "null");
	if (others.length === 0) return [["enum", made(node, [null])]];
	if (others.length === 1 || !splitsTypes || dialect.constraints.has("nullable")) return [[`type ${[...all].sort().join()}`]];
	return [["anyOf", made(node, others.map((name) => require_telling_D(["type", [name, ...all.has("null") ? ["null"] : []]])), dialect.schema)]];
}
function constraintClaims(node, members, side, dialect) {
	const { key, value } = node;
	const namesIn = (keyword) => JSON.stringify([...membersOfMap(members.get(keyword), side.resolver).keys()].sort());
	const tuple = [members.get("prefixItems"), members.get("items")].find((each) => Array.isArray(each?.value));
	if (Object.hasOwn(BY_NAME, key) && require_telling_C(value)) return Array.from(membersOfMap(node, side.resolver), ([name, each]) => [`${BY_NAME[key]} ${name}`, each]);
	if (Object.hasOwn(BOUNDS, key)) return [[members.get(BOUNDS[key] ?? "")?.value === true ? BOUNDS[key] ?? "" : key, node]];
	if (node === tuple) return require_project_Q(node).map((each) => [`item ${each.key}`, each]);
	switch (key) {
		case "exclusiveMinimum":
		case "exclusiveMaximum": return typeof value === "boolean" ? [] : [[key, node]];
		case "type": return typeClaims(node, members.get("nullable")?.value === true, side, dialect);
		case "const": return [["enum", made(node, [value])]];
		case "required": return Array.isArray(value) ? value.map((name) => [`required ${String(name)}`]) : [[key, node]];
		case "additionalProperties": return [[`properties beyond ${namesIn("properties")} ${namesIn("patternProperties")}`, node]];
		case "additionalItems":
		case "items": return key === "items" || tuple ? [[`items from ${require_telling_w(tuple?.value ?? null).length}`, node]] : [];
		case "then":
		case "else": return members.has("if") ? [[key, node]] : [];
		case "contains": return [[`contains ${String(members.get("minContains")?.value)} to ${String(members.get("maxContains")?.value)}`, node]];
		case "nullable":
		case "minContains":
		case "maxContains": return [];
		default: return [[key, node]];
	}
}
function claimsOfSchema(schema, outer, side, mostCuts, seesUnevaluated = true) {
	const claims = [];
	const parts = [{
		node: schema,
		anchors: outer,
		cutsLeft: mostCuts
	}];
	const visited = new Map();
	for (const part of parts) {
		const { node, cutsLeft } = part;
		const anchors = side.within(part.anchors, node);
		const earlier = require_index_rt(visited, node.value, () => []);
		if (earlier.some((each) => each.anchors === anchors && each.node.type === node.type && each.cutsLeft >= cutsLeft)) continue;
		earlier.push({
			...part,
			anchors
		});
		const add = (claim) => claims.push({
			anchors,
			isOwn: node === schema,
			...claim
		});
		if (node.value === false) add({
			subject: "not",
			node: made(node, true, node.type.dialect.schema)
		});
		else if (node.value !== true && !require_telling_C(node.value)) add({
			subject: "value",
			node: made(node, node.value)
		});
		const dialect = side.dialectOf(node);
		const { conjunction, siblings, dynamicRef } = dialect.rules;
		const hidesConstraints = siblings === "ignore" && !side.appliesSiblings && require_telling_k(node.value, "$ref") !== void 0;
		const constraints = new Map();
		for (const key of require_project_ft(node).keys()) {
			const child = isBookkeeping(node, key) || side.leavesOut(key) ? void 0 : side.member(node, key);
			if (!child) continue;
			if (key === "$ref" || key === dynamicRef) {
				const target = side.targetOf(node, key, anchors);
				const left = cutsLeft - Number(side.cuts.has(node.value));
				if (!target) add({
					subject: "outside",
					outside: {
						holder: node,
						key
					}
				});
				else if (left >= 0) parts.push({
					node: target,
					anchors,
					cutsLeft: left
				});
			} else if (!dialect.constraints.has(key) || key === "contentSchema") add({
				subject: key,
				node: child,
				isAnnotation: true
			});
			else if (!hidesConstraints) constraints.set(key, child);
		}
		for (const [key, child] of constraints) if (key === conjunction) {
			const list = key === "extends" && require_telling_C(child.value) ? [child] : membersOfMap(child, side.resolver).values();
			for (const each of list) parts.push({
				node: each,
				anchors,
				cutsLeft
			});
		} else if (key.startsWith("unevaluated")) {
			const evaluated = (seesUnevaluated ? claimsOfSchema(node, anchors, side, cutsLeft, false).map(({ subject }) => subject) : []).filter((subject) => /^(?:property|pattern|item|items|properties) /.test(subject));
			add({
				subject: `${key} after ${[...new Set(evaluated)].sort().join()}`,
				node: child
			});
		} else for (const [subject, each] of constraintClaims(child, constraints, side, dialect)) add({
			subject,
			...each && { node: each }
		});
	}
	return claims;
}
exports.a = compareRequirement;
exports.c = copyTarget;
exports.d = requireOwnMessages;
exports.f = requireRightKind;
exports.h = Mismatch;
exports.i = compareElementNames;
exports.l = leadsToSamePlace;
exports.m = Comparison;
exports.n = isBookkeeping;
exports.o = boundTarget;
exports.p = sourceReference;
exports.r = compareDiscriminator;
exports.s = compareReference;
exports.t = claimsOfSchema;
exports.u = namesSameOutside;
