// The pages of the manual, and a runner for the commands that they show.
import fs from 'node:fs';
import { CHECKOUT, Project } from '../support/project.js';

export const checkout = new Project(CHECKOUT);

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs
    .readdirSync(checkout.path('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Runs a line such as `$ schema-ref check`, and returns its exit code and all that it printed. */
export async function runCommand(folder, line) {
  const words = Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word).slice(1);
  const [command, ...args] = words[0] === 'npx' ? words.slice(1) : words;
  return command === 'schema-ref' ? folder.run(args) : folder.spawn(command, args);
}
