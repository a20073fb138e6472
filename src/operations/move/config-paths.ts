// Rewrites the paths and pointers in the config that name what moves.
import type { ConfigFile } from '../../config/file.js';
import { scanGlob } from '../../config/globs.js';
import type { Config } from '../../config/types.js';
import { formatPointerLike } from '../../suggest/spelling.js';
import { escapeGlob, isWithin } from '../../uri/paths.js';
import { splitFragment } from '../../uri/uri.js';
import type { Replacement } from '../edit/draft.js';
import { resolveLink } from '../edit/links.js';
import { containsPlace, relocate, type Relocation } from '../edit/relocation.js';

interface PathSetting {
  tokens: string[];
  text: string;
  isGlob?: boolean;
  /** True if the path is the key at `tokens`, and not its value. */
  atKey?: boolean;
}

function listItems(tokens: string[], values: string | readonly string[] = []): PathSetting[] {
  if (typeof values === 'string') return [{ tokens, text: values }];
  return values.map((text, index) => ({ tokens: [...tokens, String(index)], text }));
}

function listMembers<Key extends string>(
  tokens: string[],
  object: Partial<Record<Key, string>>,
  keys: readonly Key[],
): PathSetting[] {
  return keys.flatMap((key) => {
    const text = object[key];
    return text === undefined ? [] : [{ tokens: [...tokens, key], text }];
  });
}

function listPathSettings(config: Config): PathSetting[] {
  const { map = {}, vendor = {}, outputs = [], overrides = [] } = config;
  const globs = [
    ...listItems(['include'], config.include),
    ...listItems(['exclude'], config.exclude),
    ...overrides.flatMap(({ files }, index) => listItems(['overrides', String(index), 'files'], files)),
  ];
  return [
    ...globs.map((setting) => ({ ...setting, isGlob: true })),
    ...listMembers(['map'], map, Object.keys(map)),
    ...(['resolve', 'searchPath', 'external'] as const).flatMap((key) => listItems([key], config[key])),
    ...listMembers(['vendor'], vendor, ['folder']),
    ...outputs.flatMap((output, index) => listMembers(['outputs', String(index)], output, ['entry', 'to', 'origins'])),
    ...outputs.flatMap(({ names = {} }, index) =>
      Object.keys(names).map((text) => ({ tokens: ['outputs', String(index), 'names', text], text, atKey: true })),
    ),
    ...overrides.flatMap((override, index) =>
      (['partOf', 'base'] as const).flatMap((key) => listItems(['overrides', String(index), key], override[key])),
    ),
  ];
}

function followPath({ text, isGlob }: PathSetting, { from, to }: Relocation): string {
  if (!isWithin(scanGlob(splitFragment(text)[0]).base, from.path)) return text;
  const needsEscape = isGlob && scanGlob(to.path).isGlob;
  return text.replace(from.path, () => (needsEscape ? escapeGlob(to.path) : to.path));
}

/** Only the entry of an output and the targets of its `names` can have a pointer. */
function followDefinition({ text }: PathSetting, relocation: Relocation): string {
  const target = resolveLink(text, '');
  if (!containsPlace(relocation.from, target)) return text;
  const { path, tokens } = relocate(target, relocation);
  const [address, fragment] = splitFragment(text);
  return (path === target.path ? address : path) + formatPointerLike(fragment, tokens);
}

export function listConfigReplacements({ name, config, prefix }: ConfigFile, relocation: Relocation): Replacement[] {
  const follow = relocation.from.tokens.length === 0 ? followPath : followDefinition;
  return listPathSettings(config)
    .map((setting) => ({
      location: {
        path: name,
        documentNumber: 0,
        tokens: [...prefix, ...setting.tokens],
        atKey: setting.atKey ?? false,
      },
      from: setting.text,
      to: follow(setting, relocation),
    }))
    .filter(({ from, to }) => from !== to);
}
