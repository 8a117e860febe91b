import assert from 'node:assert/strict';
import { shortcut } from '../../../../src/view/common/shortcut';
import { ansiMarks } from '../../../../src/view/lines/ansi';
import { invisibleMarks } from '../../../../src/view/lines/invisible';
import { piecesOf } from '../../../../src/view/lines/marks';

describe('the pieces of a line', () => {
  it('have the colours of the theme, hide all control codes, and keep their offsets', () => {
    const text = '[\x1b[1;31mERROR\x1b[m] \x1b[2K\x07done \x1b[38;2;1;2;3;44mx\x1b]0;title\x07y';
    const pieces = piecesOf(text, ansiMarks(text));
    assert.deepEqual(
      pieces.map((piece) => [piece.text, piece.style?.['--ansi-foreground'], piece.class]),
      [
        ['[', undefined, ''],
        ['ERROR', 'var(--vscode-terminal-ansiRed)', 'ansi-bold'],
        ['] ', undefined, ''],
        ['done ', undefined, ''],
        ['x', '#010203', ''],
        ['y', '#010203', ''],
      ],
    );
    for (const piece of pieces) assert.ok(text.startsWith(piece.text, piece.start));
  });

  it('carry every mark that lies on them, and a caret between them', () => {
    const pieces = piecesOf('abcdef', [
      { span: [0, 4], class: 'one' },
      { span: [2, 6], class: 'two' },
      { span: [3, 3], class: 'caret' },
    ]);
    const sorted = (names = '') => names.split(' ').sort().join(' ');
    assert.deepEqual(
      pieces.map((piece) => `${piece.text}:${sorted(piece.class)}`),
      ['ab:one', 'c:one two', ':caret', 'd:one two', 'ef:two'],
    );
  });

  it('name what cannot be seen, but only where the lines differ', () => {
    const labels = (text: string, end = text.length) =>
      invisibleMarks(text, [[0, end]]).map((mark) => mark.label ?? mark.class);
    assert.deepEqual(labels('cafe\u0301\u00a0\u200b\x1b[31m'), ['ESC[31m', 'U+0301', 'U+00A0', 'U+200B']);
    assert.deepEqual(labels(' \t'), ['blank', 'blank tab']);
    assert.deepEqual(labels('café हिन्दी 😀'), []);
    assert.deepEqual(labels('a\u00a0', 1), []);
  });
});

describe('a shortcut', () => {
  it('is written as each system does', () => {
    const agents = ['Mozilla/5.0 (X11; Linux x86_64)', 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)'];
    assert.deepEqual(
      agents.map((agent) => shortcut('Mod+F', agent)),
      ['Ctrl+F', '⌘F'],
    );
  });
});
