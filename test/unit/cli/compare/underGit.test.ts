import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { ledgerLog } from '../madeUp';
import { scenario, textOf, type Scene } from '../scenario';

const GIT_DIFF = 'GIT_EXTERNAL_DIFF=approxdiff git diff --no-index --ext-diff a b';

describe('under git, the run goes on past', () => {
  function assertGoesOn({ sides, put, type }: Scene, told: RegExp) {
    sides((side, run) => put(`${side}/z.txt`, run ? 'after\n' : 'before\n'));
    const { out } = type(GIT_DIFF);
    assert.match(out, told);
    assert.match(out, /^\+after\n$/m);
    assert.doesNotMatch(out, /died/);
  }

  scenario('a changed archive', ['git', 'zip'], (scene) => {
    scene.sides((side, run) => {
      scene.put('conf/app.properties', `limit=${run ? 5 : 50}\n`);
      scene.sh(`mkdir ${side}; zip -qr ${side}/app.jar conf`);
    });
    assertGoesOn(scene, /^Binary files .*app.jar and .*app.jar differ$/m);
  });

  scenario('an added archive', ['git', 'zip'], (scene) => {
    scene.sh('mkdir b; echo 1 > one; echo 2 > two; zip -q b/new.jar one two; zip -q b/single.zip one');
    assertGoesOn(
      scene,
      /^Binary files \/dev\/null and .*new.jar differ$[^]*^Binary files \/dev\/null and .*single.zip differ$/m,
    );
  });

  scenario('a cut and a damaged gzip file', ['git'], (scene) => {
    scene.sides((side, run) => {
      const packed = gzipSync(textOf(ledgerLog(run)));
      scene.put(`${side}/cut.gz`, packed.subarray(0, 200));
      scene.put(`${side}/damaged.gz`, packed.fill(0xff, 10, 30));
    });
    assertGoesOn(scene, /damaged.gz: the gzip data is damaged[^]*^Files .*damaged.gz and .*damaged.gz differ$/m);
  });
});

describe("git's trustExitCode", () => {
  const HASH = '1'.repeat(40);

  /** Calls approxdiff as git does. The real git answers every query except the one for its version. */
  function callAs(version: string, { put, sh, type }: Scene) {
    put('git/git', `#!/bin/sh\n[ "$1" = version ] && echo "git version ${version}" || exec git "$@"\n`);
    put('old.log', ledgerLog(0));
    put(
      'rerun.log',
      ledgerLog(0).map((line) => line.replace('2026-03', '2026-04')),
    );
    put('failed.log', ledgerLog(1));
    sh('chmod +x git/git; git init -q');
    return (variables: string, file = 'failed.log') =>
      type(`GIT_EXEC_PATH=$PWD/git ${variables} approxdiff x.log old.log ${HASH} 100644 ${file} ${HASH} 100644`).status;
  }

  scenario('is honoured from the environment', ['git'], (scene) => {
    const call = callAs('2.46.0', scene);
    const trusted = 'GIT_EXTERNAL_DIFF=approxdiff GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE=true';
    assert.deepEqual(
      [call('GIT_EXTERNAL_DIFF=approxdiff'), call(trusted), call(trusted, 'rerun.log'), call(trusted, 'missing')],
      [0, 1, 0, 1],
    );
  });

  scenario('is honoured from the settings of the program that git has chosen', ['git'], (scene) => {
    const call = callAs('2.50.1', scene);
    scene.sh('git config diff.external approxdiff; git config diff.trustExitCode yes');
    assert.deepEqual([call(''), call('GIT_EXTERNAL_DIFF=approxdiff')], [1, 0]);
    scene.sh('git config diff.logs.command approxdiff; echo "*.log diff=logs" > .gitattributes');
    assert.equal(call(''), 0);
    scene.sh('git config diff.logs.trustExitCode true');
    assert.equal(call(''), 1);
  });

  scenario('means nothing to a git that is too old for it', ['git'], (scene) => {
    assert.equal(callAs('2.45.2', scene)('GIT_EXTERNAL_DIFF=approxdiff GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE=true'), 0);
  });

  scenario("is honoured from difftool's flag", ['git'], ({ put, sh, type }) => {
    put('file', 'one\n');
    sh('git init -q; git add file; echo two > file');
    const statuses = ['', '--trust-exit-code'].map((flag) => type(`git difftool -d ${flag} -x approxdiff`).status);
    assert.deepEqual(statuses, [0, 1]);
  });
});
