// Runs the worked examples of the manual. `npm test -- test/docs -u` writes the current output into the pages.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { FINDING_CODES } from '../../src/base/diagnostic.js';
import { BUILT_CLI, project } from '../support/project.js';
import { serve } from '../support/server.js';
import { checkout, PAGES, runCommand } from './pages.js';

/**
 * A page is read from top to bottom:
 * - `<!-- example: empty -->` starts a new git repository, and `<!-- example: hook -->` one that has the hook;
 * - a JSON or YAML block whose caption ends in "`name`:" is written to that file, or served at that URL;
 * - the commands of a console block are run, and the block must show what they print.
 */
const STEP = /<!-- example: (\w+) -->|`([^`\s]+)`:\n\n```(?:json|yaml)\n([^]*?)^```|^```console\n([^]*?)^```/gm;
const EXAMPLE_ORIGIN = 'https://example.com';

class Example {
  constructor(kind) {
    this.folder = project().init();
    const hook = `#!/bin/sh\nexec '${process.execPath}' '${BUILT_CLI}' pre-commit\n`;
    if (kind === 'hook') fs.writeFileSync(this.folder.path('.git/hooks/pre-commit'), hook, { mode: 0o755 });
  }

  async addFile(name, text) {
    if (name.startsWith(EXAMPLE_ORIGIN)) this.server = await serve((_, response) => response.end(text));
    else this.folder.write({ [name]: this.server ? text.replaceAll(EXAMPLE_ORIGIN, this.server.origin) : text });
  }

  /** Returns the console block with the output that its commands give now. */
  async replay(block) {
    let transcript = '';
    for (const line of block.match(/^\$ .*/gm)) {
      const { exit, text } = await runCommand(this.folder, line);
      expect(exit, `${line}\n${text}`).toBeLessThan(2);
      transcript += `${line}\n${text}`;
    }
    if (!this.server) return transcript;
    const { origin, host } = this.server;
    return transcript.replaceAll(origin, EXAMPLE_ORIGIN).replaceAll(host.replace(':', '_'), 'example.com');
  }
}

test.each(PAGES.filter((page) => checkout.read(page).includes('```console\n')))(
  '%s shows what its commands print',
  async (page) => {
    const text = checkout.read(page);
    let example;
    let updated = '';
    let offset = 0;
    for (const { 1: kind, 2: name, 3: content, 4: block, index } of text.matchAll(STEP)) {
      if (kind) example = new Example(kind);
      else if (name) await example.addFile(name, content);
      else {
        const start = index + '```console\n'.length;
        updated += text.slice(offset, start) + (await example.replay(block));
        offset = start + block.length;
      }
    }
    await expect(updated + text.slice(offset)).toMatchFileSnapshot(checkout.path(page));
  },
);

/** Sets up one side of a diff block, runs its commands, and returns the result of the last. */
async function runSide(diff, sign) {
  const folder = project().in('project').write({ '.keep': '' });
  const files = {};
  const commands = [];
  let name;
  for (const line of diff.trimEnd().split('\n')) {
    if (line.startsWith('# ')) name = line.slice(2);
    else if (line[0] !== ' ' && line[0] !== sign) continue;
    else if (line.startsWith('$', 2) && line[3] === ' ') commands.push(line.slice(2));
    else files[name] = `${files[name] ?? ''}${line.slice(2)}\n`;
  }
  folder.write(files);
  let result;
  for (const line of commands.length > 0 ? commands : ['$ schema-ref check']) result = await runCommand(folder, line);
  return result;
}

test.each(FINDING_CODES)('the example for %s causes it, and its fix removes it', async (code) => {
  const [, diff] = new RegExp(`^### \`${code}\`\n[^]*?^\`\`\`diff\n([^]*?)^\`\`\``, 'm').exec(
    checkout.read('docs/findings.md'),
  );
  const heading = new RegExp(`(?:error|warning) +${code}\\b`);
  expect((await runSide(diff, '-')).text).toMatch(heading);
  expect(await runSide(diff, '+')).toMatchObject({ exit: 0, text: expect.not.stringMatching(/(?:error|warning) {2}/) });
});
