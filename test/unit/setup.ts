import fc from 'fast-check';

// One fixed seed keeps every property test repeatable. Set TEST_SEED to try others.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 1) });
