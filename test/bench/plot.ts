import { integer } from './markdown';

interface Curve {
  name: string;
  /** From 0 to 1, for each budget. */
  shares: number[];
}

const [LEFT, TOP, WIDTH, HEIGHT] = [56, 16, 560, 260];
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00'];

/** An SVG of quality against the budget, which is on a logarithmic scale. */
export function plot(budgets: number[], curves: Curve[]): string {
  const span = Math.log(budgets[budgets.length - 1] / budgets[0]);
  const x = (budget: number) => Math.round(LEFT + (WIDTH * Math.log(budget / budgets[0])) / span);
  const y = (share: number) => Math.round(TOP + HEIGHT * (1 - share));
  const text = (atX: number, atY: number, label: string, anchor = 'middle', fill = '#333') =>
    `<text x="${atX}" y="${atY}" text-anchor="${anchor}" fill="${fill}">${label}</text>`;
  const parts = [
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...[0, 0.25, 0.5, 0.75, 1].flatMap((share) => [
      `<path d="M${LEFT} ${y(share)}h${WIDTH}" stroke="#ddd"/>`,
      text(LEFT - 8, y(share) + 4, `${share * 100}%`, 'end'),
    ]),
    ...budgets.map((budget) => text(x(budget), y(0) + 18, integer(budget))),
    text(LEFT + WIDTH / 2, y(0) + 38, '--budget, in milliseconds'),
    ...curves.flatMap(({ name, shares }, index) => {
      const colour = COLOURS[index % COLOURS.length];
      const points = shares.map((share, at) => `${x(budgets[at])},${y(share)}`).join(' ');
      return [
        `<polyline points="${points}" fill="none" stroke="${colour}" stroke-width="2"/>`,
        text(LEFT + WIDTH - 8, y(0) - 12 - 18 * (curves.length - 1 - index), name, 'end', colour),
      ];
    }),
  ];
  const size = `width="${LEFT + WIDTH + 24}" height="${TOP + HEIGHT + 48}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">\n${parts.join('\n')}\n</svg>\n`;
}
