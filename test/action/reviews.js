// What GitHub does with a review: which lines it accepts comments on, and what accepting a suggestion commits.
import MarkdownIt from 'markdown-it';

/** Returns the number of the hunk that shows each line of the head, by walking through the whole diff. */
function mapLinesToHunks(remote, commit, path) {
  const diff = remote.git('-c', 'core.quotepath=false', 'diff', '-M', `main...${commit}`);
  const isAboutPath = (file) => file.includes(`\n+++ b/${path}\n`) || file.includes(`\n+++ b/${path}\t\n`);
  const [, ...hunks] = (diff.split(/^diff --git /m).find(isAboutPath) ?? '').split('\n@@ ');
  const lines = new Map();
  for (const [index, hunk] of hunks.entries()) {
    const [header, ...rows] = hunk.split('\n');
    let line = Number(/\+(\d+)/.exec(header)[1]);
    for (const row of rows) if (/^[ +]/.test(row)) lines.set(line++, index);
  }
  return lines;
}

/** Returns why GitHub would answer 422, if it would. */
export function findReviewProblem(remote, { commit_id, body, comments }) {
  if (!body) return 'A review of type COMMENT needs a body';
  for (const comment of comments) {
    const { path, line, start_line } = comment;
    const hunks = mapLinesToHunks(remote, commit_id, path);
    if (!hunks.has(line) || hunks.get(start_line ?? line) !== hunks.get(line)) return 'Line could not be resolved';
    if (start_line >= line) return 'The start line must precede the end line';
    if (comment.body.length > 65_536) return 'Body is too long';
  }
  return undefined;
}

/** Replaces the lines of each comment with its suggestion block, as a Markdown parser reads it. Line endings stay. */
export function acceptSuggestions(folder, comments) {
  for (const { path, body, line, start_line = line } of [...comments].sort((a, b) => b.line - a.line)) {
    const blocks = new MarkdownIt({ html: true }).parse(body, {}).filter(({ type }) => type === 'fence');
    if (blocks.length !== 1 || blocks[0].info !== 'suggestion') throw new Error(`Not one suggestion: ${body}`);
    const text = folder.read(path);
    const ending = text.includes('\r\n') ? '\r\n' : '\n';
    const lines = text.split(ending);
    lines.splice(start_line - 1, line - start_line + 1, ...blocks[0].content.split('\n').slice(0, -1));
    folder.write({ [path]: lines.join(ending) });
  }
  return folder;
}
