import type { VNode } from 'preact';
import { MASK_KINDS, type MaskChoice, type MaskKind } from '../protocol';
import { host } from '../services';
import { MenuGroup, MenuItem } from './MenuItem';

const HEADINGS: Record<MaskKind, string> = {
  builtIn: 'Built in',
  learned: 'Learned from these files',
  pattern: 'Your patterns',
  shown: 'Shown in spite of masks',
  ignoreLines: 'Ignored lines',
};

/** A switch for each mask. The menu stays open while the comparison runs again. */
export function MaskItems({ masks }: { readonly masks: readonly MaskChoice[] }): VNode {
  const itemOf = (mask: MaskChoice): VNode => (
    <MenuItem
      key={mask.name}
      label={mask.description ?? mask.name}
      detail={mask.description && mask.name}
      title={mask.description ?? mask.name}
      checked={mask.active}
      keepsOpen
      onClick={() => host.switchMask({ ...mask, active: !mask.active })}
    />
  );
  return (
    <>
      {MASK_KINDS.filter((kind) => masks.some((mask) => mask.kind === kind)).map((kind) => (
        <MenuGroup key={kind} label={HEADINGS[kind]} showsLabel>
          {masks.filter((mask) => mask.kind === kind).map(itemOf)}
        </MenuGroup>
      ))}
      <MenuItem label="Add your own patterns…" onClick={() => host.openMaskSettings()} />
    </>
  );
}
