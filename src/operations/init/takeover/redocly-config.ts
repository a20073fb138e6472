// Reads redocly.yaml: its APIs, and what it does to a bundle.
import { quote } from '../../../base/wording.js';
import { getMember, getStringMember, isObject, listKeys, type Json } from '../../../document/value.js';
import { getDirectory, joinPath } from '../../../uri/paths.js';
import type { Project } from '../../../workspace/project.js';
import { readDataFile, type BundlerJob } from './job.js';

const CONFIG_NAMES = ['redocly.yaml', 'redocly.yml', '.redocly.yaml', '.redocly.yml'];
/** These configs come with Redocly, and hold only rules for its linter. */
const BUILT_IN_CONFIGS = /^(?:minimal|recommended|recommended-strict|spec|all)$/;

/** The keys of an API that `readChanges` reads, and those that do not affect its bundle. */
const KNOWN_API_KEYS =
  /^(?:root|output|extends|overlays|lint|styleguide|theme|openapi|labels|metadata|name|title|features\..*)$|(?:rules|decorators|preprocessors)$/i;

type Changes = Pick<BundlerJob, 'decorators' | 'doubts'>;

function isOn(setting: Json): boolean {
  return setting !== 'off' && setting !== false && getMember(setting, 'severity') !== 'off';
}

/** Reads what the root of the config and one of its `apis` do to a bundle. The later one wins. */
function readChanges(owners: readonly (Json | undefined)[]): Changes {
  const decorators = new Map<string, Json>();
  const doubts: string[] = [];
  // Older configs have these settings under `lint` or `styleguide`.
  const sections = owners.flatMap((owner) => [owner, getMember(owner, 'lint'), getMember(owner, 'styleguide')]);
  for (const [key, value] of sections.filter(isObject).flatMap((section) => [...section])) {
    const members = isObject(value) ? [...value] : [];
    const items = [value ?? []].flat().map(String);
    if (key === 'decorators') for (const [name, setting] of members) decorators.set(name, setting);
    else if (/decorators$|preprocessors$/i.test(key))
      doubts.push(
        ...members.filter(([, setting]) => isOn(setting)).map(([name]) => `It has ${quote(name)} under "${key}".`),
      );
    else if (key === 'overlays') doubts.push(...items.map((name) => `It has the overlay ${quote(name)}.`));
    else if (key === 'plugins')
      doubts.push(...items.map((name) => `It has the plugin ${quote(name)}, which may change the bundle.`));
    else if (key === 'extends' || key === '$ref')
      doubts.push(
        ...items
          .filter((name) => !BUILT_IN_CONFIGS.test(name))
          .map((name) => `It takes settings from ${quote(name)}, which may have decorators.`),
      );
  }
  return { decorators: new Map([...decorators].filter(([, setting]) => isOn(setting))), doubts };
}

export class RedoclyConfig {
  private constructor(
    readonly path: string,
    /** Unset if the file does not parse. */
    private readonly root: Json | undefined,
  ) {}

  /** Opens the config at `path`, or else the one in the project root, if there is one. */
  static open(project: Project, path?: string): RedoclyConfig | undefined {
    const found = path ?? CONFIG_NAMES.find((name) => project.store.locate(name).status === 'file');
    return found === undefined ? undefined : new RedoclyConfig(found, readDataFile(project, found));
  }

  /** Returns the entry of the API with this name, from the project root. */
  findEntry(name: string): string | undefined {
    const written = getStringMember(getMember(getMember(this.root, 'apis'), name), 'root');
    return written === undefined ? undefined : joinPath(getDirectory(this.path), written);
  }

  /** Returns what the config does to the API with this name or this entry. */
  readChanges(nameOrEntry: string): Changes {
    if (!isObject(this.root)) return { decorators: new Map(), doubts: [`${this.path} cannot be read.`] };
    const apis = getMember(this.root, 'apis');
    const name =
      this.findEntry(nameOrEntry) === undefined
        ? listKeys(apis ?? null).find((each) => this.findEntry(each) === joinPath(nameOrEntry))
        : nameOrEntry;
    const changes = readChanges([this.root, name === undefined ? undefined : getMember(apis, name)]);
    const unknownKeys = listKeys(getMember(apis, name ?? '') ?? null).filter((key) => !KNOWN_API_KEYS.test(key));
    changes.doubts.push(...unknownKeys.map((key) => `It has the key ${quote(key)}, whose effect is not known.`));
    if (getMember(apis, '$ref') !== undefined) changes.doubts.push('Its "apis" are in another file.');
    return changes;
  }

  /** Lists the `apis` that have an `output`. */
  listJobs(): BundlerJob[] {
    const apis = getMember(this.root, 'apis') ?? null;
    return listKeys(apis).flatMap((name) => {
      const [entry, written] = [this.findEntry(name), getStringMember(getMember(apis, name), 'output')];
      if (entry === undefined || written === undefined) return [];
      const output = { entry, to: joinPath(getDirectory(this.path), written), pathItems: 'inline' } as const;
      return [{ origin: `${quote(name)} in ${this.path}`, output, ...this.readChanges(name) }];
    });
  }
}
