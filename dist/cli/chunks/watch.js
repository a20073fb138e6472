"use strict";
let node_fs = require("node:fs");
const require_index = require("../index.js");
var require_index_d = require_index.d;
var require_index_i = require_index.i;
var require_index_xt = require_index.xt;
var require_index_o = require_index.o;
const require_names = require("./names.js");
var require_names_W = require_names.W;
var require_names_z = require_names.z;
const require_open = require("./open.js");
var require_open_a = require_open.a;
// build/js/cli/watch.js
const SETTLE_MS = 80;
const CLEAR_SCREEN = "\x1B[2J\x1B[H";
function foldersOf({ root, source, store }) {
	const disk = new require_open_a(root, void 0);
	const folders = new Set([""]);
	for (const path of [...source.list().files, ...store.inputs().located.keys()]) for (let folder = require_names_W(path); !folders.has(folder); folder = require_names_W(folder)) folders.add(folder);
	for (const folder of [...folders]) for (const [name, kind] of disk.entries(folder)) if (kind === "folder" && name !== "node_modules" && name !== ".git") folders.add(folder === "" ? name : `${folder}/${name}`);
	return folders;
}
async function watch(check, terminal) {
	let project = await check();
	let watchers = [];
	let wake = () => void 0;
	const nextChange = () => new Promise((resolve) => wake = resolve);
	let changed = nextChange();
	for (;;) {
		const former = watchers;
		watchers = [...foldersOf(project)].flatMap((folder) => {
			const onEvent = (event, name) => {
				const path = folder === "" ? name ?? "" : `${folder}/${name}`;
				if (event === "rename" || name === null || require_names_z(name) || project.store.inputs().located.has(path)) wake();
			};
			try {
				return (0, node_fs.watch)(require_index_d(project.root, folder), onEvent).on("error", () => wake());
			} catch {
				return [];
			}
		});
		for (const watcher of former) watcher.close();
		require_index_i(terminal.err, "Watching for changes. Press Ctrl+C to stop.");
		await changed;
		await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
		changed = nextChange();
		if (terminal.isInteractive) terminal.err.write(CLEAR_SCREEN);
		try {
			project = await check();
		} catch (error) {
			if (!(error instanceof require_index_xt)) throw error;
			require_index_o(error, terminal);
		}
	}
}
exports.watch = watch;
