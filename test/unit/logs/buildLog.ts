// A made-up CI job that passes, and a later run of it that fails.
import { Random } from '../../../src/support/random';
import { NOUNS, times } from './runs';

const [RED, GREEN, BLUE, PLAIN] = ['\x1b[1;31m', '\x1b[32m', '\x1b[1;34m', '\x1b[m'];
const INFO = `[${BLUE}INFO${PLAIN}]`;
const ERROR = `[${RED}ERROR${PLAIN}]`;

export const CAUSE =
  'CheckoutTest.paysByCard failed: the payment gateway did not answer in time, so the order stayed open';

const FAILURE = [
  `${ERROR} ${CAUSE}`,
  '\tat shop.pay.Gateway.charge(Gateway.java:88)',
  '\tat shop.Checkout.pay(Checkout.java:41)',
  '\tat shop.CheckoutTest.paysByCard(CheckoutTest.java:27)',
  'Caused by: java.net.SocketTimeoutException: Read timed out',
  '\tat java.base/java.net.Socket.read(Socket.java:966)',
];

const capital = (word: string) => word[0].toUpperCase() + word.slice(1);

export function buildLog(bad: boolean) {
  const random = new Random(bad ? 2 : 1);
  const passed = (name: string) => `${INFO} ${GREEN}✔${PLAIN} ${name}`;
  const tests = NOUNS.map((noun) => passed(`${capital(noun)}Test.isStored`));
  const lines = [
    `Runner: builder-${bad ? 'west' : 'east'} in pool linux`,
    `${INFO} Using gateway timeout=${bad ? '1s' : '30s'}`,
    ...NOUNS.map((noun) => `${INFO} Downloaded ${noun}.jar (${1 + random.below(9)}.${random.below(9)} MB/s)`),
    ...times(40, (at) => {
      const took = (bad ? 300 : 10) + random.below(bad ? 200 : 8);
      return `${INFO} Seeding batch ${at + 1}: query took ${took} ms`;
    }),
    `${INFO} Starting the database`,
    `${INFO} The database is ready`,
    `${INFO} Compiling ${bad ? 129 : 126} source files`,
    ...(bad ? [...tests.slice(0, 11), ...tests.slice(12), tests[11]] : tests),
    `${INFO} Running CheckoutTest`,
    passed('CheckoutTest.addsTax'),
    ...(bad ? FAILURE : [passed('CheckoutTest.paysByCard')]),
    passed('CheckoutTest.sendsReceipt'),
    `${INFO} Wrote reports to target/reports`,
    bad ? `${INFO} ${RED}BUILD FAILURE${PLAIN}` : `${INFO} ${GREEN}BUILD SUCCESS${PLAIN}`,
    ...NOUNS.map((noun) => `Removing the container ${noun}`),
    ...NOUNS.map((noun) => `Saving the cache of ${noun}`),
  ];
  let time = Date.UTC(2026, 4, bad ? 9 : 2, 8);
  const stamped = lines.map((line) => {
    time += 200 + random.below(100) + (bad && line.endsWith('is ready') ? 240_000 : 0);
    return `${new Date(time).toISOString().slice(11, 23)} ${line}\n`;
  });
  return stamped.join('');
}
