import type { VNode } from 'preact';
import { commands, layout } from '../services';
import { useStore } from '../common/store';
import { Icon } from '../common/Button';

export function LayoutControls(): VNode {
  const { inline = false, folded = false } = useStore(layout) ?? {};
  return (
    <div class="layout-controls" role="group" aria-label="Layout">
      <Toggle icon="map" label="Collapse Unchanged Regions" pressed={folded} onClick={commands.toggleFolding} />
      <Toggle icon="diff-single" label="Inline View" pressed={inline} onClick={commands.toggleInline} />
    </div>
  );
}

interface ToggleProps {
  readonly icon: string;
  readonly label: string;
  readonly pressed: boolean;
  readonly onClick: () => void;
}

function Toggle({ icon, label, pressed, onClick }: ToggleProps): VNode {
  return (
    <button class="icon-button" aria-label={label} title={label} aria-pressed={pressed} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
