"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
var require_index_St = require_index.St;
var require_index_xt = require_index.xt;
const require_names = require("./names.js");
var require_names_T = require_names.T;
var require_names_l = require_names.l;
var require_names_S = require_names.S;
var require_names_A = require_names.A;
var require_names_j = require_names.j;
var require_names_M = require_names.M;
var require_names_k = require_names.k;
var require_names_O = require_names.O;
// build/js/sources/git/repository.js
function modeAfter(former) {
	return former?.mode === "100755" ? "100755" : require_names_T;
}
var Repository = class Repository {
	constructor(gitFolders) {
		this.gitFolders = gitFolders;
	}
	static open(folder, purpose) {
		const gitFolders = require_names_l(folder);
		if (gitFolders) return new Repository(gitFolders);
		throw require_index_St(`${purpose} needs a git repository, and this folder is not in one.`, "Run it inside a repository, or run plain \"schema-ref check\".");
	}
	async run(args, options = {}) {
		return (await Promise.resolve().then(() => require("./async-runner.js"))).runGit(this.gitFolders, args, options);
	}
	async quickly(args, options) {
		return (await require_names_S(this.gitFolders, args, options)).toString();
	}
	async attempt(args, options) {
		try {
			return await this.run(args, options);
		} catch (error) {
			if (error instanceof require_index_xt) return void 0;
			throw error;
		}
	}
	async commitId(revision) {
		if (revision.startsWith("-")) return void 0;
		return (await this.attempt([
			"rev-parse",
			"--verify",
			`${revision}^{commit}`
		]))?.trim();
	}
	isShallow() {
		return (0, node_fs.existsSync)((0, node_path.join)(this.gitFolders.commonDir, "shallow"));
	}
	mergeHeads() {
		const file = (0, node_path.join)(this.gitFolders.gitDir, "MERGE_HEAD");
		return (0, node_fs.existsSync)(file) ? (0, node_fs.readFileSync)(file, "utf8").split(/\s+/).filter(Boolean) : [];
	}
	async withScratchIndex(work) {
		const folder = (0, node_fs.mkdtempSync)((0, node_path.join)((await import("node:os")).tmpdir(), "schema-ref-"));
		try {
			return await work({ GIT_INDEX_FILE: (0, node_path.join)(folder, "index") });
		} finally {
			(0, node_fs.rmSync)(folder, {
				recursive: true,
				force: true
			});
		}
	}
	copyIndexTo(file) {
		const { top, gitDir } = this.gitFolders;
		(0, node_fs.cpSync)((0, node_path.resolve)(top, process.env["GIT_INDEX_FILE"] || (0, node_path.join)(gitDir, "index")), file, { preserveTimestamps: true });
	}
	async hasCommit(id) {
		return Boolean(await this.attempt([
			"rev-list",
			"--missing=allow-any",
			"--no-walk",
			id,
			"--"
		]));
	}
	async currentBranch() {
		return /^refs\/heads\/(.+)/.exec(await this.attempt([
			"symbolic-ref",
			"-q",
			"HEAD"
		]) ?? "")?.[1];
	}
	async indexEntries(options) {
		const { entries, unmerged } = require_names_A(await this.quickly([
			"ls-files",
			"--stage",
			"-z"
		], options));
		if (unmerged.length === 0) return entries;
		throw require_index_St(`${unmerged[0]} still has a merge conflict.`, "Resolve it and run \"git add\", then try again.");
	}
	async treeEntries(revision) {
		return require_names_A(await this.run([
			"ls-tree",
			"-r",
			"-z",
			revision
		])).entries;
	}
	async replacedInIndex(revision) {
		const format = [
			"--raw",
			"-z",
			"--no-abbrev",
			"--no-renames",
			"--ignore-submodules=none"
		];
		try {
			return require_names_j(await this.quickly([
				"diff-index",
				"--cached",
				...format,
				revision,
				"--"
			]));
		} catch (error) {
			if (revision !== "HEAD" || await this.commitId(revision)) throw error;
			return;
		}
	}
	async unstaged() {
		return require_names_M(await this.quickly([
			"ls-files",
			"-z",
			"--modified",
			"--others",
			"--exclude-standard"
		]));
	}
	async changes(against, options) {
		const format = [
			"-M",
			"--name-status",
			"-z",
			"--no-relative",
			"--no-ext-diff",
			"--ignore-submodules=dirty"
		];
		const config = [["diff.autoRefreshIndex", "true"]];
		return require_names_k(await this.run([
			"diff",
			...format,
			...against,
			"--"
		], {
			...options,
			config
		}));
	}
	async untracked() {
		return require_names_M(await this.run([
			"ls-files",
			"-z",
			"--others",
			"--exclude-standard"
		]));
	}
	async ignored(paths) {
		if (paths.length === 0) return new Set();
		const input = paths.map((path) => `${path}\0`).join("");
		return new Set(require_names_M(await this.attempt([
			"check-ignore",
			"-z",
			"--stdin"
		], { input }) ?? ""));
	}
	async blobs(ids) {
		if (ids.length === 0) return new Map();
		const input = `${ids.join("\n")}\n`;
		return require_names_O(await require_names_S(this.gitFolders, [
			"cat-file",
			"--batch",
			"--buffer"
		], { input }));
	}
	async blob(id) {
		return (await this.blobs([id])).get(id) ?? Buffer.alloc(0);
	}
	async writeBlob(content, path) {
		const options = {
			input: content,
			config: [["core.safecrlf", "false"]]
		};
		return (await this.run([
			"hash-object",
			"-w",
			"--stdin",
			`--path=${path}`
		], options)).trim();
	}
	async writeEntriesOf(paths, former) {
		if (paths.length === 0) return new Map();
		const quoted = (path) => `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`;
		const options = {
			input: paths.map(quoted).join(""),
			config: [["core.safecrlf", "false"]]
		};
		const ids = (await this.quickly([
			"hash-object",
			"-w",
			"--stdin-paths"
		], options)).split("\n");
		return new Map(paths.map((path, at) => [path, {
			mode: modeAfter(former.get(path)),
			id: ids[at] ?? ""
		}]));
	}
	async writeEntry(content, path, former) {
		return {
			mode: modeAfter(former),
			id: await this.writeBlob(content, path)
		};
	}
	async updateIndex(entries, options) {
		const input = Array.from(entries, ([path, { mode, id }]) => `${mode} ${id}\t${path}\0`).join("");
		await this.quickly([
			"update-index",
			"--add",
			"-z",
			"--index-info"
		], {
			...options,
			input
		});
	}
};
exports.t = Repository;
