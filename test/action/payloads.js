// Event payloads: the examples that GitHub publishes, with a test's own commits and names laid over them.
import { createRequire } from 'node:module';

const EVENTS = createRequire(import.meta.url)('@octokit/webhooks-examples');
const DEFAULT_ACTIONS = { pull_request: 'synchronize', issue_comment: 'created', merge_group: 'checks_requested' };
const REPOSITORY = { name: 'library', full_name: 'acme/library', default_branch: 'main' };

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function overlay(example, changes) {
  if (!isObject(example) || !isObject(changes)) return changes;
  const changed = Object.entries(changes).map(([key, value]) => [key, overlay(example[key], value)]);
  return { ...example, ...Object.fromEntries(changed) };
}

function findExample(name, action = DEFAULT_ACTIONS[name]) {
  const examples = EVENTS.find((event) => event.name === name)?.examples;
  if (!examples) return {};
  const example = examples.find((each) => (action ? each.action === action : each.ref.startsWith('refs/heads/')));
  if (!example) throw new Error(`GitHub publishes no example of ${name} with the action ${action}.`);
  return example;
}

/** `changes.action` selects the example. An event that is no webhook, such as `schedule`, has none. */
export function createPayload(name, changes) {
  const example = findExample(name === 'pull_request_target' ? 'pull_request' : name, changes.action);
  return overlay(example, { repository: REPOSITORY, ...changes });
}
