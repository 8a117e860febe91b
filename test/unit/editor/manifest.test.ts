import assert from 'node:assert/strict';
import manifest from '../../../package.json';

describe('the manifest', () => {
  const settings = Object.entries<{ description?: string; markdownDescription?: string }>(
    manifest.contributes.configuration.properties,
  ).map(([name, { description, markdownDescription }]) => ({ name, text: description ?? markdownDescription ?? '' }));

  it('describes every setting', () => {
    for (const { name, text } of settings) assert.ok(text, name);
  });

  it('takes no regular expression from a workspace in Restricted Mode', () => {
    const patterns = settings.filter(({ text }) => /regular expression/i.test(text)).map(({ name }) => name);
    assert.deepEqual(manifest.capabilities.untrustedWorkspaces.restrictedConfigurations, patterns);
  });
});
