import type { VNode } from 'preact';
import { IconButton } from '../common/Button';
import { shortcut } from '../common/shortcut';
import { useStore } from '../common/store';
import { layout } from '../services';
import type { LayoutSwitch } from './layout';

const TOGGLES: Record<LayoutSwitch, { readonly icon: string; readonly label: string }> = {
  onlyNew: { icon: 'diff-added', label: 'Step and Fold by New Lines Only' },
  folded: { icon: 'map', label: 'Collapse Unchanged Regions' },
  hidesHeaders: { icon: 'watch', label: 'Collapse Masked Headers' },
  wrapped: { icon: 'word-wrap', label: `Word Wrap (${shortcut('Alt+Z')})` },
  inline: { icon: 'diff-single', label: 'Inline View' },
};

export function LayoutControls(): VNode {
  const current = useStore(layout);
  return (
    <div class="layout-controls" role="group" aria-label="Layout">
      {(Object.keys(TOGGLES) as LayoutSwitch[]).map((name) => (
        <IconButton
          key={name}
          {...TOGGLES[name]}
          aria-pressed={current?.[name] ?? false}
          onClick={() => layout.toggle(name)}
        />
      ))}
    </div>
  );
}
