import { expect, test } from 'vitest';
import { createWorkspace } from '../../src/index.js';
import { corpus, describeWithCorpora, DIGITALOCEAN_ENTRY } from '../support/corpora.js';
import { JUDGES, PROFILES } from '../support/providers.js';

describeWithCorpora('tools of digitalocean', () => {
  test.each(PROFILES)('for %s, at least 19 in 20 come out, and its SDK takes them all', (profile) => {
    const tools = createWorkspace({ cwd: corpus('digitalocean').root }).tools(DIGITALOCEAN_ENTRY, { for: profile });
    expect(tools.length + tools.refused.length).toBe(659);
    expect(tools.length).toBeGreaterThanOrEqual(0.95 * 659);
    for (const tool of tools) JUDGES[profile](tool);
  });
});
