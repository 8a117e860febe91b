import type { VNode } from 'preact';
import { IconButton, ToolButton } from '../common/Button';
import { host } from '../services';

/** The further good runs, and the way to add one. */
export function GoodRuns({ names }: { readonly names: readonly string[] }): VNode {
  return (
    <div class="good-runs">
      {names.map((name, index) => (
        <>
          <span class="muted truncated">Also good: {name}</span>
          <IconButton icon="close" label={`Remove ${name}`} onClick={() => host.removeGoodRun(index)} />
        </>
      ))}
      <ToolButton
        icon="add"
        label="Add a good run…"
        title="What any good run says is not new"
        onClick={() => host.addGoodRun()}
      />
    </div>
  );
}
