import { OverviewRulerLane, Range, ThemeColor, Uri, type DecorationRenderOptions } from 'vscode';
import type { Mark, MarkKind } from '../../worker/live/marks';

/** A deletion at the end of a file has no line below it to be drawn on. */
export type GutterShape = MarkKind | 'deletedBelow';

const COLOURS: Record<MarkKind, string> = {
  added: 'approxDiff.addedLines',
  changed: 'approxDiff.changedLines',
  moved: 'approxDiff.movedLines',
  deleted: 'approxDiff.deletedLines',
};

const BAR = '0 0 0 3px';

export const GUTTER_STYLES: Record<GutterShape, DecorationRenderOptions> = {
  added: gutterStyle('added', 'solid', BAR, 'M8 4.5v7M4.5 8h7'),
  changed: gutterStyle('changed', 'dotted', BAR, 'M4 9c1.5-4 3-2 4-1s2.5 3 4-1'),
  moved: gutterStyle('moved', 'double', BAR, 'M8 3v10M5.5 5.5 8 3l2.5 2.5M5.5 10.5 8 13l2.5-2.5'),
  deleted: gutterStyle('deleted', 'dashed', '1px 0 0', 'M4.5 1h7'),
  deletedBelow: gutterStyle('deleted', 'dashed', '0 0 1px', 'M4.5 15h7'),
};

export const RULER_STYLES: Record<MarkKind, DecorationRenderOptions> = {
  added: rulerStyle('added', OverviewRulerLane.Left),
  changed: rulerStyle('changed', OverviewRulerLane.Center),
  moved: rulerStyle('moved', OverviewRulerLane.Right),
  deleted: rulerStyle('deleted', OverviewRulerLane.Full),
};

/** The lines that a mark is drawn on. A deletion goes on its neighbour. */
export function rangeOf({ start, endExclusive }: Mark, lineCount: number): Range {
  const first = Math.min(start, lineCount - 1);
  return new Range(first, 0, Math.max(first, endExclusive - 1), 0);
}

export function shapeOf({ kind, start }: Mark, lineCount: number): GutterShape {
  return start < lineCount ? kind : 'deletedBelow';
}

/** A gutter icon cannot take a theme colour, so the icon is grey and a border beside it carries the colour. */
function gutterStyle(kind: MarkKind, borderStyle: string, borderWidth: string, path: string): DecorationRenderOptions {
  return {
    isWholeLine: true,
    borderStyle,
    borderWidth,
    borderColor: new ThemeColor(COLOURS[kind]),
    light: { gutterIconPath: icon(path, '#424242') },
    dark: { gutterIconPath: icon(path, '#c5c5c5') },
  };
}

function rulerStyle(kind: MarkKind, overviewRulerLane: OverviewRulerLane): DecorationRenderOptions {
  return { overviewRulerColor: new ThemeColor(COLOURS[kind]), overviewRulerLane };
}

function icon(path: string, colour: string): Uri {
  const stroke = `fill="none" stroke="${colour}" stroke-width="1.3" stroke-linecap="round" stroke-linejoin="round"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><path d="${path}" ${stroke}/></svg>`;
  return Uri.parse(`data:image/svg+xml;base64,${btoa(svg)}`);
}
