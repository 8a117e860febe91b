// Quality on kinds of input that the main corpus lacks.
import { LOG_KINDS } from '../corpus/logKinds';
import { percent } from '../markdown';
import { type Report, type SuiteOptions, worstCase } from '../suite';
import { details, qualityOf, runPair } from './alignment';

export function kinds(options: SuiteOptions): Report {
  const results = (options.only ?? Object.keys(LOG_KINDS)).map((name) => runPair(name, { ...options, peers: [] }));
  return {
    tables: [details(results)],
    targets: [
      worstCase('At least 99.5% of the true LCS on every kind', results, {
        figure: qualityOf,
        show: percent,
        atLeast: 0.995,
      }),
    ],
  };
}
